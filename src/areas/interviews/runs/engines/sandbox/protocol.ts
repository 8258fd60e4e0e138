import type { Execution } from '../engine';

/** Shared memory, so that what was printed outlasts a thread that is terminated. */
export interface Stream {
  /** One byte longer than the limit: a full one has passed it. */
  readonly bytes: Uint8Array;
  readonly length: Int32Array;
}

/** What a thread is started with. */
export interface Assignment {
  readonly code: string;
  readonly stdin: string;
  readonly memoryMegabytes: number;
  readonly stdout: Stream;
  readonly stderr: Stream;
  /** The `WebAssembly.Module` that an earlier thread has reported. */
  readonly compiled: unknown;
}

export type Ending = Omit<Execution, 'stdout' | 'stderr'>;

/** A thread reports twice: as the program starts, and as it ends. */
export type Report = Pick<Assignment, 'compiled'> | Ending;
