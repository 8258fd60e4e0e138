import { claimsOf } from '../upstreams/sdl/names';
import { CANONICAL_ROOTS } from '../upstreams/sdl/roots';
import type { Upstream } from '../upstreams/upstream';
import type { Application } from './application';
import type { BaseContext } from './caller';

/** Adds each extra whose names no upstream has. An upstream's clients already rely on those. */
export function addExtras<Context extends BaseContext>(
  { extras = [], ...application }: Application<Context>,
  upstreams: readonly Upstream[],
): { application: Application<Context>; warnings: string[] } {
  const documents = [...application.documents];
  const resolvers = [...application.resolvers];
  const warnings: string[] = [];

  for (const extra of extras) {
    const claims = [...claimsOf({ document: extra.document, roots: CANONICAL_ROOTS }).keys()];
    const taken = claims.filter((claim) => upstreams.some(({ origins }) => origins.has(claim)));
    if (taken.length === 0) {
      documents.push(extra.document);
      resolvers.push(extra.resolvers);
    } else {
      warnings.push(
        `Usher leaves out its feature "${extra.name}", since an upstream has ${taken.join(', ')}. ` +
          'To get both, give the upstream other names under "rename" in usher.yml.',
      );
    }
  }
  return { application: { ...application, documents, resolvers }, warnings };
}
