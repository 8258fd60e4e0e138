import { PassThrough } from 'node:stream';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';

/** A GraphQL client over real HTTP and WebSocket, as one caller. */
export class Client {
  private socket;

  constructor(
    readonly url: string,
    readonly token?: string,
    /** Sent as headers, and as a socket's connection parameters. */
    readonly extras: Record<string, string> = {},
  ) {}

  /** Gives `{ status, headers, data, errors }`, and the first error's extensions as `error`. */
  async send(query: string, variables?: object, body: object = {}) {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...this.extras,
        ...(this.token && { authorization: `Bearer ${this.token}` }),
      },
      body: JSON.stringify({ query, variables, ...body }),
    });
    const { data, errors } = await response.json();
    const { status, headers } = response;
    return { status, headers, data, errors, error: errors?.[0].extensions };
  }

  /** The data of an operation that must succeed. */
  async data(query: string, variables?: object) {
    const { data, errors } = await this.send(query, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return data;
  }

  /** Calls a mutation by its name, with its one input. */
  mutate(name: string, input: object, selection = '__typename') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    return this.send(`mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} } }`, {
      input,
    });
  }

  /** The payload of a mutation that must succeed. */
  async did(name: string, input: object, selection?: string) {
    const { data, errors } = await this.mutate(name, input, selection);
    if (errors) throw new Error(`${name} failed: ${JSON.stringify(errors)}`);
    return data[name];
  }

  /**
   * Starts an operation on this client's one socket. `next()` gives each result, and at the end
   * `{ ended: true }`, with `errors` and `error` if the server ended it with an error.
   */
  stream(query: string, variables?: Record<string, unknown>) {
    this.socket ??= createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: {
        ...this.extras,
        ...(this.token && { authorization: `Bearer ${this.token}` }),
      },
      retryAttempts: 0,
      lazy: false,
      onNonLazyError: () => {},
    });
    // Not `iterate`: it waits for ever if the stream ends before anyone asks for the next result.
    const results = new PassThrough({ objectMode: true });
    const stop = this.socket.subscribe(
      { query, variables },
      {
        next: (result) => results.write(result),
        error: (errors) => results.end({ ended: true, errors, error: errors[0]?.extensions }),
        complete: () => results.end(),
      },
    );
    const reader = results[Symbol.asyncIterator]();
    return { next: async () => (await reader.next()).value ?? { ended: true }, stop };
  }

  async close() {
    await this.socket?.dispose();
  }
}
