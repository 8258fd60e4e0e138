// As little of HTTP/1.1 as the load needs, since a whole client would compete for the processors.
const { once } = require('node:events');
const { connect } = require('node:net');

const TIMEOUT_MS = 60_000;
const END_OF_HEAD = '\r\n\r\n';

function encodeRequest(url, token, body) {
  const { host, pathname } = url;
  return (
    `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\nauthorization: Bearer ${token}\r\n` +
    `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
  );
}

/** Sends one request at a time. */
class Connection {
  #socket;
  #pending;
  #chunks = [];
  #received = 0;
  #head;

  static async open({ hostname: host, port }) {
    const socket = connect({ host, port, noDelay: true, timeout: TIMEOUT_MS });
    await once(socket, 'connect');
    return new Connection(socket);
  }

  constructor(socket) {
    this.#socket = socket;
    socket.on('data', (chunk) => this.#receive(chunk));
    socket.on('timeout', () => socket.destroy(new Error('The server does not answer.')));
    socket.on('error', (error) => this.#pending?.reject(error));
    socket.on('close', () => this.#pending?.reject(new Error('The server hung up.')));
  }

  /** Resolves to the body of the answer. */
  send(request) {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
      this.#socket.write(request, (error) => error && reject(error));
    });
  }

  close() {
    this.#socket.destroy();
  }

  #receive(chunk) {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    this.#head ??= this.#readHead();
    if (!this.#head || this.#received < this.#head.end) return;

    const body = this.#joined().subarray(this.#head.start);
    this.#chunks = [];
    this.#received = 0;
    this.#head = undefined;
    this.#pending.resolve(body);
  }

  /** Where the body starts and ends, once the head is whole. */
  #readHead() {
    const bytes = this.#joined();
    const size = bytes.indexOf(END_OF_HEAD);
    if (size === -1) return undefined;
    const head = bytes.toString('latin1', 0, size);
    const length = /^content-length: (\d+)/im.exec(head)?.[1];
    if (length === undefined) {
      this.#socket.destroy(new Error(`Expected an answer with a length, but got:\n${head}`));
      return undefined;
    }
    const start = size + END_OF_HEAD.length;
    return { start, end: start + Number(length) };
  }

  #joined() {
    return this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks);
  }
}

module.exports = { Connection, encodeRequest };
