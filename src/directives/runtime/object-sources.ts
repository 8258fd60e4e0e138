import type { Actor, Membership } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import type { AuthorizerOptions } from '../options';
import { asLinkedObject, expectOneEach, type LinkedObject } from './answers';
import type { Entry } from './entry';

/** All that a decision needs of one object. It is null if there is no such object. */
export type LoadedObject = { readonly scope: Scope; readonly id: string } & (
  | { readonly object: LinkedObject | null; readonly membership: Membership | null }
  | { readonly failure: Error }
);

/** Gives each object that it is asked for. It may add those that they link to, and so save calls. */
export type ObjectSource = (
  scope: Scope,
  ids: readonly string[],
) => Promise<Iterable<LoadedObject>>;

const UNLINKED: LinkedObject = { links: new Map(), flags: [] };

/** Objects from the functions `objects`, with the memberships that guards in flat scopes see too. */
export function objectsFromCode<Context>(
  { objects, memberships }: AuthorizerOptions<Context>,
  context: Context,
  actor: Actor | null,
  membershipIn: (scope: string, id: string, actor: Actor) => Entry,
): ObjectSource {
  async function objectsOf(
    scope: Scope,
    ids: readonly string[],
  ): Promise<(LinkedObject | Error | null)[]> {
    const batch = objects?.[scope.name];
    if (!batch) return ids.map(() => UNLINKED);
    const name = `"objects.${scope.name}"`;
    const answers: unknown = await batch(Object.freeze([...ids]), context);
    expectOneEach(answers, ids, name);
    return answers.map((answer) =>
      answer instanceof Error ? answer : asLinkedObject(answer, name, scope),
    );
  }

  return async (scope, ids) => {
    const hasMembers = actor && memberships?.[scope.name];
    const entries = hasMembers ? ids.map((id) => membershipIn(scope.name, id, actor)) : [];
    const loads = new Set(entries.flatMap(({ pending }) => pending ?? []));
    const [found] = await Promise.all([objectsOf(scope, ids), ...loads]);
    return ids.map((id, index) => {
      const object = found[index] ?? null;
      const { failure, facts } = entries[index] ?? {};
      if (object instanceof Error) return { scope, id, failure: object };
      return failure
        ? { scope, id, failure }
        : { scope, id, object, membership: withRole(facts?.membership, scope) };
    });
  };
}

/** Under another key, such as `roles`, a block would go unseen. */
function withRole(membership: Membership | null | undefined, { name }: Scope): Membership | null {
  if (!membership) return null;
  if (['role', 'owner', 'withheld'].some((key) => key in membership)) return membership;
  throw new TypeError(
    `Expected "memberships.${name}" to give null or { role, owner, withheld }, but got an object ` +
      'with none of those.',
  );
}
