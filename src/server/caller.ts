import type { IncomingHttpHeaders } from 'node:http';
import type { Trail } from '../audit/trail';

/** What a transport saw of a request. None of it is verified. */
export interface Caller {
  readonly authorization: unknown;
  readonly address: string;
  /** Its `x-tenant-id`. */
  readonly tenant?: unknown;
  /** By lower-case name. On a socket, the upgrade's, under the connection's own authorization. */
  readonly headers: Readonly<IncomingHttpHeaders>;
  /**
   * Each `set-cookie` is a line of its own; of any other name the last value counts. It does
   * nothing on a socket, or once the response has begun.
   */
  readonly addResponseHeader: (name: string, value: string) => void;
  /** Plain `http` carries no subscription. */
  readonly transport: 'http' | 'websocket' | 'sse';
}

/** What the server needs in the context of every operation. An application adds its own. */
export interface BaseContext {
  readonly caller: Caller;
  readonly trail: Trail;
}
