import type { Verdict } from '../../generated';

export interface Limits {
  readonly seconds: number;
  readonly memoryMegabytes: number;
  /** For standard output, and again for standard error. */
  readonly outputBytes: number;
}

/** How one start of a program ended. Its text is safe to store. */
export interface Execution {
  readonly verdict: Exclude<Verdict, 'WRONG_ANSWER' | 'SKIPPED'>;
  readonly stdout: string;
  /** After a `COMPILE_ERROR`, what the compiler said. */
  readonly stderr: string;
  readonly exitCode: number | null;
  readonly milliseconds: number;
}

/** Runs programs of one language. Whatever a program does is a result; only the engine throws. */
export interface Engine {
  /** How many inputs one call may have. */
  readonly batchSize: number;
  /** Starts the program afresh for each input. */
  execute(code: string, inputs: readonly string[], signal: AbortSignal): Promise<Execution[]>;
}

/** A program's bytes as text that PostgreSQL stores: NUL and broken UTF-8 become U+FFFD. */
export function decodeOutput(bytes: Uint8Array, { outputBytes }: Limits): string {
  // As a stream, so that a character which the limit cuts in two is left out.
  const stream = bytes.length > outputBytes;
  return new TextDecoder()
    .decode(bytes.subarray(0, outputBytes), { stream })
    .replaceAll('\0', '\uFFFD');
}
