import { once } from 'node:events';
import * as encoding from 'lib0/encoding';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { eventually } from './eventually';

export const collabUrl = ({ url }) => `${url.replace('http', 'ws')}/collab`;

export async function ticketFor(client, roomId: string) {
  return (await client.did('createCollabTicket', { roomId }, 'ticket')).ticket;
}

/** An unmodified y-websocket client. */
export class Editor {
  readonly provider: WebsocketProvider;
  /** Its first closing, as `4403 EDITOR_LOCKED`. */
  readonly closed: Promise<string>;
  /** `open` once it has synced, or how it was closed before that. */
  readonly opened: Promise<string>;

  constructor(
    server,
    roomId: string,
    readonly ticket: string,
    readonly doc = new Y.Doc(),
  ) {
    // Without the broadcast channel, which would carry edits past the server in one process.
    const options = { params: { ticket }, WebSocketPolyfill: WebSocket, disableBc: true };
    this.provider = new WebsocketProvider(collabUrl(server), roomId, doc, options);
    this.closed = new Promise((resolve) =>
      this.provider.once('connection-close', (event) => resolve(`${event?.code} ${event?.reason}`)),
    );
    const synced = new Promise((resolve) => this.provider.once('sync', () => resolve('open')));
    this.opened = Promise.race([synced, this.closed]);
  }

  get code() {
    return this.doc.getText('code');
  }

  get text() {
    return this.code.toString();
  }

  /** The awareness states of the others. */
  get others() {
    const states = [...this.provider.awareness.getStates()];
    return states.filter(([id]) => id !== this.doc.clientID).map(([, state]) => state);
  }

  type(text: string, at = this.code.length) {
    this.code.insert(at, text);
  }

  shows(text: string) {
    return eventually(() => expect(this.text).toBe(text));
  }

  send(bytes: Uint8Array) {
    this.provider.ws.send(bytes);
  }

  close() {
    this.provider.destroy();
    this.doc.destroy();
  }
}

/** Opens editors, which close after each test. */
export function useEditors() {
  const editors: Editor[] = [];
  afterEach(() => editors.splice(0).forEach((editor) => editor.close()));

  function connect(server, roomId: string, ticket: string, doc?: Y.Doc) {
    editors.push(new Editor(server, roomId, ticket, doc));
    return editors.at(-1);
  }
  async function open(client, roomId: string, server = client) {
    const editor = connect(server, roomId, await ticketFor(client, roomId));
    expect(await editor.opened).toBe('open');
    return editor;
  }
  return { connect, open };
}

export function updateMessage(update: Uint8Array) {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, 0);
    encoding.writeVarUint(encoder, 2);
    encoding.writeVarUint8Array(encoder, update);
  });
}

export function awarenessMessage(clientId: number, clock: number, state: unknown) {
  const update = encoding.encode((encoder) => {
    for (const number of [1, clientId, clock]) encoding.writeVarUint(encoder, number);
    encoding.writeVarString(encoder, JSON.stringify(state));
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, 1);
    encoding.writeVarUint8Array(encoder, update);
  });
}

/** How a bare socket is closed, and how many messages it got before that. */
export async function turnedAway(url: string) {
  const socket = new WebSocket(url);
  let messages = 0;
  socket.on('message', () => messages++);
  const [code, reason] = await once(socket, 'close');
  return { closed: `${code} ${reason}`, messages };
}
