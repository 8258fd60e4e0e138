import { ApiError, isPassing, messageOf } from '../../api/http';
import { merge } from './merge';

export interface Version {
  readonly text: string;
  readonly version: number;
}

export interface Store {
  load(): Promise<Version>;
  /** Gives the new version's number, or rejects with `VERSION_MISMATCH`. */
  save(text: string, expectedVersion: number): Promise<number>;
}

export interface TextState {
  /** What the editor shows: the stored text with what has been typed since. */
  readonly text?: string;
  readonly isSaved: boolean;
  /** Why the latest attempt to save has failed. */
  readonly problem?: string;
}

/** Typing becomes a few writes a second, and each pause lets another writer in. */
const PAUSE_MS = 200;
const RETRY_MS = 2000;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** A text that several people type in. What is typed here stays until it is saved or discarded. */
export class SharedText {
  state: TextState = { isSaved: true };
  /** The stored version that `state.text` was edited from. */
  #base?: Version;
  #newest?: Version;
  /** Texts sent on top of `#base`. One may be stored although its answer never came. */
  readonly #sent = new Set<string>();
  #isSending = false;
  #isComposing = false;
  #isWritable = true;
  #saving?: Promise<void>;
  readonly #watchers = new Set<() => void>();

  constructor(private readonly store: Store) {}

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  };

  type(text: string): void {
    this.#show(text, this.state.problem);
    void this.save();
  }

  /** Takes a stored version, in any order and any number of times. */
  receive(stored: Version): void {
    if (this.#base?.version === stored.version - 1 && this.#sent.has(stored.text))
      this.#rebase(stored);
    if (stored.version > (this.#newest?.version ?? -1)) this.#newest = stored;
    this.#catchUp();
  }

  discard(): void {
    this.#show(this.#base?.text);
  }

  /** While the caller may not edit, what is unsaved waits. */
  setWritable(isWritable: boolean): void {
    this.#isWritable = isWritable;
    void this.save();
  }

  /** An input method's half-made word would be lost if the text changed under it. */
  setComposing(isComposing: boolean): void {
    this.#isComposing = isComposing;
    this.#catchUp();
    void this.save();
  }

  /** Resolves when all is saved, or when nothing more can be: see `state`. */
  save(): Promise<void> {
    if (!this.#saving && this.#hasWork()) this.#saving = this.#saveAll();
    return this.#saving ?? Promise.resolve();
  }

  #hasWork(): boolean {
    return !this.state.isSaved && this.#isWritable && !this.#isComposing;
  }

  async #saveAll(): Promise<void> {
    do {
      try {
        if (await this.#send()) await sleep(PAUSE_MS);
        else this.receive(await this.store.load());
      } catch (error) {
        this.#show(this.state.text, messageOf(error));
        if (!isPassing(error)) break;
        await sleep(RETRY_MS);
      }
    } while (this.#hasWork());
    this.#saving = undefined;
  }

  /** False if someone else's edit came first. */
  async #send(): Promise<boolean> {
    const { text = '' } = this.state;
    this.#sent.add(text);
    this.#isSending = true;
    try {
      this.#rebase({ text, version: await this.store.save(text, this.#base?.version ?? 0) });
      this.#show(this.state.text);
      return true;
    } catch (error) {
      if (error instanceof ApiError && error.reason === 'VERSION_MISMATCH') return false;
      throw error;
    } finally {
      this.#isSending = false;
      this.#catchUp();
    }
  }

  // During a write it cannot tell whether a later version holds that write, so it waits.
  #catchUp(): void {
    const [base, newest] = [this.#base, this.#newest];
    if (this.#isSending || this.#isComposing || !newest) return;
    const isBehind = newest.version > (base?.version ?? -1);
    const { text = '', problem } = this.state;
    if (isBehind) this.#rebase(newest);
    this.#show(isBehind ? merge(base?.text ?? '', text, newest.text) : text, problem);
  }

  #rebase(stored: Version): void {
    this.#base = stored;
    this.#sent.clear();
  }

  #show(text: string | undefined, problem?: string): void {
    const isSaved = text === this.#base?.text;
    this.state = { text, isSaved, problem: isSaved ? undefined : problem };
    for (const watcher of this.#watchers) watcher();
  }
}
