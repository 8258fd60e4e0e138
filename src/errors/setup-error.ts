/** A mistake in how Usher was set up. Its message tells the operator all; it needs no stack. */
export class SetupError extends Error {
  override readonly name: string = 'SetupError';
}
