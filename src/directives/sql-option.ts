import type { Policy } from '../policy/policy';
import { SqlFacts } from '../sql/sql-facts';
import { hasDirectMembers } from './missing-facts';
import { expectKind } from './misuse';
import type { AuthorizerOptions } from './options';

/** The options, with `sql` read: its flat scopes are among `memberships` like any other. */
export interface EngineOptions<Context> extends AuthorizerOptions<Context> {
  readonly sqlFacts?: SqlFacts<Context>;
}

export function withSqlFacts<Context>(
  options: AuthorizerOptions<Context>,
  policy: Policy,
): EngineOptions<Context> {
  if (!options.sql) return options;
  const sqlFacts = new SqlFacts(policy, options.sql);
  for (const [scope, { members }] of sqlFacts.declarations) {
    const { name } = scope;
    const twice = (['memberships', 'objects'] as const).find((option) => options[option]?.[name]);
    if (twice) {
      throw new TypeError(
        `The scope "${name}" is in both "sql.facts" and "${twice}". Keep all its facts in one.`,
      );
    }
    if (!members && hasDirectMembers(scope)) {
      throw new TypeError(
        `Expected a statement at "sql.facts.${name}.members": the scope has a role, or an owner, ` +
          'that only a membership can give.',
      );
    }
  }
  const memberships = { ...options.memberships, ...sqlFacts.memberships() };
  return { ...options, memberships, sqlFacts };
}

/** What stands for the caller's id in a filter that follows the statement's own parameters. */
export function positionalParameter(first: unknown = 1): string {
  expectKind('"firstParameter"', first, 'number');
  if (/^[1-9]\d*$/.test(String(first))) return `$${String(first)}`;
  throw new TypeError(
    `Expected "firstParameter" to be a whole number from 1 up, but got ${String(first)}.`,
  );
}

let named = 0;

/** A name that no other filter has, since TypeORM keeps one set of parameters for a whole query. */
export function newParameterName(): string {
  return `usher_actor_${++named}`;
}
