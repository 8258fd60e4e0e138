import type { Actor } from '../../policy/facts';
import type { SqlFacts } from '../../sql/sql-facts';
import { MAX_OBJECTS } from './graph-loader';
import type { LoadedObject, ObjectSource } from './object-sources';

/** Objects from the user's tables, for the scopes that are there, and from code for the others. */
export function objectsFromSql<Context>(
  facts: SqlFacts<Context>,
  context: Context,
  actor: Actor | null,
  fromCode: ObjectSource,
): ObjectSource {
  return async (scope, ids) => {
    if (facts.declarations.has(scope)) {
      return facts.objects({ scope, ids, actorId: actor?.id, limit: MAX_OBJECTS }, context);
    }
    const loaded = [...(await fromCode(scope, ids))];
    const checkLinks = await facts.linkCheck(scope, context);
    return loaded.map((one): LoadedObject => {
      const failure = 'object' in one && one.object ? checkLinks(one.object.links) : undefined;
      return failure ? { scope, id: one.id, failure } : one;
    });
  };
}
