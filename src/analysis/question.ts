import { SetupError } from '../errors/setup-error';
import { didYouMean, oneOf } from '../errors/wording';
import type { Scope } from '../policy/policy';
import type { Path } from '../policy/shape';
import type { Model } from './model';
import type { Caller, Situation, Standing } from './situation';
import type { SupposedObject } from './supposed-objects';

/** May this caller use this field? */
export interface Question {
  /** `Type.field` */
  readonly field: string;
  readonly caller?: Caller;
  /** The platform roles. */
  readonly roles?: readonly string[];
  /** The caller's standing in every room, tenant, … that a guard asks about. */
  readonly scopes?: Readonly<Record<string, Standing>>;
  /** Whether the id that `@owner` reads is the caller's. */
  readonly self?: boolean;
  /** Argument names, and input fields as `Input.field`. */
  readonly send?: readonly string[];
}

export interface Mistake {
  readonly path: Path;
  readonly message: string;
}

type Names = ReadonlyMap<string, unknown> | ReadonlySet<string>;

export function situationOf({ caller = 'user', roles = [], scopes, self }: Question): Situation {
  const standings = new Map(Object.entries(scopes ?? {}));
  return {
    caller,
    platformRoles: roles,
    standingAt: ({ rule }) =>
      rule.kind === 'scope' ? (standings.get(rule.scope.name) ?? {}) : { owner: self },
  };
}

/** The engine refuses a name that it does not know, so a misspelt one would pass for a denial. */
export function mistakesIn({ fields, policy }: Model, question: Question): Mistake[] {
  const mistakes: Mistake[] = [];
  function expectKnown(
    path: Path,
    noun: string,
    names: readonly string[] | undefined,
    known: Names,
  ): void {
    for (const name of names ?? []) {
      if (known.has(name)) continue;
      mistakes.push({ path, message: `There is no ${noun} "${name}".${advise(name, known)}` });
    }
  }

  function checkObject(path: Path, scope: Scope, object: SupposedObject): void {
    expectKnown([...path, 'roles'], `${scope.name} role`, object.roles, scope.ranks);
    expectKnown([...path, 'flags'], `${scope.name} flag`, object.flags, scope.flags);
    for (const [name, objects] of Object.entries(object.links ?? {})) {
      const [at, target] = [[...path, 'links', name], scope.links.get(name)];
      expectKnown(at, `${scope.name} link`, [name], scope.links);
      if (!target) continue;
      for (const [index, linked] of objects.entries()) {
        checkObject(objects.length > 1 ? [...at, index] : at, target, linked);
      }
    }
  }

  const field = fields.get(question.field);
  expectKnown(['field'], 'field', [question.field], fields);
  if (field) expectKnown(['send'], 'argument or input field', question.send, field.inputs);
  expectKnown(['roles'], 'platform role', question.roles, policy.platform.ranks);
  for (const [name, standing] of Object.entries(question.scopes ?? {})) {
    const [path, scope] = [['scopes', name], policy.scopes.get(name)];
    expectKnown(path, 'scope', [name], policy.scopes);
    if (!scope) continue;
    checkObject(path, scope, standing);
    const { needs, grants, withheld = {} } = standing;
    for (const [key, names] of Object.entries({ needs, grants, withheld: Object.keys(withheld) })) {
      expectKnown([...path, key], `${name} capability`, names, scope.capabilities);
    }
  }

  const { caller, roles = [], scopes = {}, self } = question;
  const isSomebody = roles.length > 0 || self || Object.values(scopes).some(isPersonal);
  if (caller === 'signedOut' && isSomebody) {
    mistakes.push({ path: ['caller'], message: 'Who is signed out has no role and owns nothing.' });
  }
  return mistakes;
}

/** Whether it says something of the caller, and not only of objects. */
function isPersonal({ roles = [], owner, withheld = {}, grants = [], links }: Standing): boolean {
  const names = [...roles, ...grants, ...Object.keys(withheld)];
  const linked = Object.values(links ?? {}).flat();
  return owner === true || names.length > 0 || linked.some(isPersonal);
}

export function failOn(mistakes: readonly Mistake[]): void {
  if (mistakes.length > 0) throw new SetupError(mistakes.map(({ message }) => message).join('\n'));
}

function advise(name: string, known: Names): string {
  const names = [...known.keys()];
  const isMeant = (other: string): boolean =>
    other.toLowerCase() === name.toLowerCase() || other.endsWith(`.${name}`);
  const meant = names.find(isMeant);
  if (meant) return ` Did you mean "${meant}"?`;
  const isShortList = names.length > 0 && names.length <= 8;
  return didYouMean(name, names) || (isShortList ? ` Expected ${oneOf(names)}.` : '');
}
