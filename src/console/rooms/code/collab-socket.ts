import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { messageYjsSyncStep1, messageYjsUpdate, writeSyncStep1 } from 'y-protocols/sync';
import { messageSync, WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { isPassing, messageOf } from '../../api/http';

export interface Ticket {
  readonly ticket: string;
  readonly expiresAt: string;
}

export interface Endpoint {
  readonly url: string;
  readonly roomId: string;
  createTicket(): Promise<Ticket>;
}

export interface Listener {
  /** The text, what is stored of it, the presence or the problem has changed. */
  changed(): void;
  /** The server has refused for good. Nothing of this socket's document is sent any more. */
  refused(reason: string, mayReturn: boolean): void;
}

const RETRY_MS = 1000;

/** Only the token behind the ticket has ended, which says nothing against what was typed. */
const TOKEN_ENDS = ['TOKEN_EXPIRED', 'TOKEN_STALE', 'TOKEN_INVALID'];

/** One document on a `y-websocket` provider, which it keeps connected with a ticket that is in force. */
export class CollabSocket {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  /** Why it is not connected. */
  problem?: string;
  #ticket?: Ticket;
  #retry?: ReturnType<typeof setTimeout>;
  #isPaused = false;
  #isClosed = false;

  /** `stored` gets only what the server sends. That includes our own edits, once they have committed. */
  constructor(
    private readonly endpoint: Endpoint,
    private readonly stored: Y.Doc,
    private readonly listener: Listener,
    isUrgent: boolean,
  ) {
    const options = { connect: false, disableBc: true };
    this.provider = new WebsocketProvider(endpoint.url, endpoint.roomId, this.doc, options);
    this.#takeStored();
    this.#copyToStored();
    this.provider.awareness.on('change', () => listener.changed());
    this.provider.on('status', ({ status }) => status === 'connected' && this.#askForStored());
    this.provider.on('connection-close', (event) => this.#closed(event));
    this.#retry = setTimeout(() => void this.#connect(), isUrgent ? 0 : RETRY_MS);
  }

  /** While it is paused, the others' edits reach only `stored`. */
  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    if (!isPaused) this.#takeStored();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    this.provider.destroy();
    this.doc.destroy();
  }

  #takeStored(): void {
    const missing = Y.encodeStateAsUpdate(this.stored, Y.encodeStateVector(this.doc));
    Y.applyUpdate(this.doc, missing, this.provider);
  }

  #copyToStored(): void {
    const { messageHandlers } = this.provider;
    const readSync = messageHandlers[messageSync];
    messageHandlers[messageSync] = (encoder, decoder, ...rest) => {
      const copy = decoding.clone(decoder);
      const step = decoding.readVarUint(copy);
      if (step !== messageYjsSyncStep1)
        Y.applyUpdate(this.stored, decoding.readVarUint8Array(copy));
      if (step !== messageYjsUpdate || !this.#isPaused) readSync?.(encoder, decoder, ...rest);
      this.problem = undefined;
      this.listener.changed();
    };
  }

  /** The provider asks only for what `doc` lacks, and so not for our edits whose echo was lost. */
  #askForStored(): void {
    const request = encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, messageSync);
      writeSyncStep1(encoder, this.stored);
    });
    this.provider.ws?.send(request);
  }

  async #connect(): Promise<void> {
    try {
      if (!this.#ticket || new Date(this.#ticket.expiresAt) <= new Date()) {
        this.#ticket = await this.endpoint.createTicket();
      }
      if (this.#isClosed) return;
      this.provider.params = { ticket: this.#ticket.ticket };
      this.provider.connect();
    } catch (error) {
      if (this.#isClosed) return;
      if (isPassing(error)) this.#connectLater(messageOf(error));
      else this.listener.refused(messageOf(error), false);
    }
  }

  #closed(event: Pick<CloseEvent, 'code' | 'reason'> | null): void {
    this.provider.shouldConnect = false;
    if (this.#isClosed) return;
    const { code = 0, reason = '' } = event ?? {};
    if (TOKEN_ENDS.includes(reason)) {
      this.#ticket = undefined;
      this.#retry = setTimeout(() => void this.#connect());
    } else if (code === 1009 || (code >= 4400 && code < 4500)) {
      // Once the provider has done with this event.
      queueMicrotask(() => this.listener.refused(reason || 'CODE_TOO_LARGE', true));
    } else {
      this.#connectLater('The editor has lost its connection. Trying again…');
    }
  }

  #connectLater(problem: string): void {
    this.problem = problem;
    this.#retry = setTimeout(() => void this.#connect(), RETRY_MS);
    this.listener.changed();
  }
}
