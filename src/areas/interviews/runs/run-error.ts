import type { RunFailure } from '../generated';

/** A fault that is not the program's. Its message is for the log alone. */
export class RunError extends Error {
  override readonly name = 'RunError';

  constructor(
    readonly failure: RunFailure,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
