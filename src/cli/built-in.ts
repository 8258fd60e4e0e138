import type * as Areas from '../areas';

/** Loads the areas and the database's code, which a gateway without accounts does without. */
export function builtIn(): typeof Areas {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('../areas') as typeof Areas;
}
