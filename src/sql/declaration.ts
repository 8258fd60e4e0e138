import { describeValue, didYouMean } from '../errors/wording';
import type { Policy, Scope } from '../policy/policy';
import { Statement, type StatementKind } from './statement';

/** The statements of one scope. */
export interface Declaration {
  readonly members?: Statement;
  readonly links: ReadonlyMap<string, Statement>;
  readonly flags: ReadonlyMap<string, Statement>;
}

/**
 * Reads the option `sql`.
 *
 * @throws TypeError with the place of a mistake.
 */
export function readDeclarations(policy: Policy, sql: unknown): Map<Scope, Declaration> {
  const options = entriesAt('sql', sql, ['query', 'facts']);
  const query = options.get('query');
  if (typeof query !== 'function') throw misfit('sql.query', 'a function', query);

  const facts = entriesAt('sql.facts', options.get('facts'), [...policy.scopes.keys()]);
  const declared = [...policy.scopes.values()].filter(({ name }) => facts.get(name) !== undefined);
  return new Map(declared.map((scope) => [scope, readDeclaration(scope, facts.get(scope.name))]));
}

function readDeclaration(scope: Scope, value: unknown): Declaration {
  const place = `sql.facts.${scope.name}`;
  const given = entriesAt(place, value, ['members', 'links', 'flags']);
  const each = (kind: 'link' | 'flag', names: string[]): Map<string, Statement> => {
    const at = `${place}.${kind}s`;
    const texts = entriesAt(at, given.get(`${kind}s`) ?? {}, names);
    return new Map(
      names.map((name) => [name, readStatement(kind, `${at}.${name}`, texts.get(name))]),
    );
  };
  const members = given.get('members');
  return {
    members:
      members === undefined ? undefined : readStatement('members', `${place}.members`, members),
    links: each('link', [...scope.links.keys()]),
    flags: each('flag', [...scope.flags]),
  };
}

function readStatement(kind: StatementKind, place: string, text: unknown): Statement {
  if (typeof text === 'string' && text.trim() !== '') return new Statement(kind, place, text);
  throw misfit(place, 'a statement', text);
}

function entriesAt(place: string, value: unknown, known: readonly string[]): Map<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw misfit(place, 'an object', value);
  }
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return new Map(Object.entries(value));
  const expected =
    known.length > 0 ? `Expected one of: ${known.join(', ')}` : 'The policy has none';
  throw new TypeError(
    `Unknown key: "${place}.${unknown}".${didYouMean(unknown, known) || ` ${expected}.`}`,
  );
}

function misfit(place: string, expected: string, value: unknown): TypeError {
  return new TypeError(`Expected "${place}" to be ${expected}, but got ${describeValue(value)}.`);
}

export function statementsOf({ members, links, flags }: Declaration): Statement[] {
  return [...(members ? [members] : []), ...links.values(), ...flags.values()];
}
