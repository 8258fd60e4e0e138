import type { UsherError } from '../../errors/usher-error';
import type { Facts } from '../../policy/facts';

/** Facts that are loading, loaded or lost. Reading loaded ones takes no promise. */
export class Entry {
  /** It never rejects. */
  pending: PromiseLike<void> | undefined = undefined;

  constructor(
    public facts: Facts,
    public failure?: UsherError,
  ) {}
}
