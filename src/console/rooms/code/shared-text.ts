import { simpleDiffString } from 'lib0/diff';
import * as Y from 'yjs';
import { CollabSocket, type Endpoint, type Listener } from './collab-socket';

export interface TextState {
  /** What the editor shows: the stored text with what has been typed since. */
  readonly text?: string;
  readonly isSaved: boolean;
  /** Why nothing is being saved or received. */
  readonly problem?: string;
  /** The text as it was here when the server refused an edit. It is never sent again. */
  readonly refused?: { readonly text: string; readonly because: string };
  /** The names of the others who have the code open. */
  readonly others: readonly string[];
}

const REFUSALS: Readonly<Record<string, string>> = {
  EDITOR_LOCKED: 'The editor was locked.',
  ROOM_FINISHED: 'The room has finished.',
  CODE_TOO_LARGE: 'The code would have been too large.',
};

const textOf = (doc: Y.Doc): Y.Text => doc.getText('code');

/** A room's code, which several people type in. */
export class SharedText {
  state: TextState = { isSaved: true, others: [] };
  readonly #stored = new Y.Doc();
  #socket?: CollabSocket;
  #isShown = false;
  readonly #watchers = new Set<() => void>();

  constructor(private readonly endpoint: Endpoint) {}

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  };

  /** Connects, and returns how to let go. The connection stays until all is saved or refused. */
  open(): () => void {
    this.#isShown = true;
    this.#socket ??= this.#connect(true);
    return () => {
      this.#isShown = false;
      this.#refresh();
    };
  }

  type(typed: string): void {
    const doc = this.#socket?.doc;
    if (!doc) return;
    const text = textOf(doc);
    const { index, remove, insert } = simpleDiffString(text.toJSON(), typed);
    doc.transact(() => {
      text.delete(index, remove);
      text.insert(index, insert);
    });
    this.#refresh();
  }

  /** An input method's half-made word would be lost if the text changed under it. */
  setComposing(isComposing: boolean): void {
    this.#socket?.setPaused(isComposing);
    this.#refresh();
  }

  discard(): void {
    this.#show({ refused: undefined });
  }

  /** Waits until what has been typed is stored. False if it is refused, or cannot be sent. */
  async saved(): Promise<boolean> {
    const { refused } = this.state;
    let stop: (() => void) | undefined;
    while (!this.state.isSaved && !this.state.problem) {
      await new Promise<void>((resolve) => (stop = this.watch(resolve)));
      stop?.();
    }
    return this.state.isSaved && this.state.refused === refused;
  }

  #connect(isUrgent: boolean): CollabSocket {
    const listener: Listener = {
      changed: () => this.#refresh(),
      refused: (reason, mayReturn) => this.#startAgain(reason, mayReturn),
    };
    return new CollabSocket(this.endpoint, this.#stored, listener, isUrgent);
  }

  /** With a new document: the old one would send the refused edit again, once that is allowed. */
  #startAgain(reason: string, mayReturn: boolean): void {
    const { text, isSaved } = this.state;
    const because = REFUSALS[reason] ?? (mayReturn ? `The server refused it: ${reason}.` : reason);
    this.#disconnect();
    // With no edit to blame, access has probably ended, and the page is about to hear of it.
    if (mayReturn && this.#isShown) this.#socket = this.#connect(!isSaved);
    this.#show({
      text: text === undefined ? text : textOf(this.#stored).toJSON(),
      isSaved: true,
      problem: mayReturn ? undefined : reason,
      others: [],
      ...(!isSaved && { refused: { text: text ?? '', because } }),
    });
  }

  #disconnect(): void {
    const socket = this.#socket;
    this.#socket = undefined;
    socket?.close();
  }

  #refresh(): void {
    if (!this.#socket) return;
    const { doc, provider, problem } = this.#socket;
    const text = textOf(doc).toJSON();
    const isSaved = text === textOf(this.#stored).toJSON();
    const isLoaded = provider.synced || this.state.text !== undefined;
    const others = [...provider.awareness.getStates()]
      .filter(([clientId]) => clientId !== doc.clientID)
      .map(([, state]) => (state as { user: { name: string } }).user.name);
    this.#show({
      text: isLoaded ? text : undefined,
      isSaved,
      problem,
      others: [...new Set(others)],
    });
    if (isSaved && !this.#isShown) this.#disconnect();
  }

  #show(changes: Partial<TextState>): void {
    this.state = { ...this.state, ...changes };
    for (const watcher of [...this.#watchers]) watcher();
  }
}
