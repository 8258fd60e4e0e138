import type { Policy, Role, Scope } from '../policy/policy';
import { notImplying } from './derivations';
import type { Check } from './gates';
import { passes, type Caller, type Situation } from './situation';

/** One fact about a caller. */
export type Trait =
  | { readonly kind: 'platformRole'; readonly name: string }
  | { readonly kind: 'owner'; readonly subject: string }
  | {
      readonly kind: 'role' | 'grant' | 'withheld';
      readonly subject: string;
      readonly name: string;
    };

/**
 * A caller of whom these traits are true, and nothing else. In a scope that is not flat, a role is
 * one that they have in the end: how they come by it is for `openingsIn` to compare.
 */
export interface Witness {
  readonly caller: Caller;
  readonly traits: readonly Trait[];
}

export function situationOf({ caller, traits }: Witness): Situation {
  return {
    caller,
    platformRoles: traits.flatMap((trait) => (trait.kind === 'platformRole' ? [trait.name] : [])),
    standingAt({ subject }) {
      const here = traits.filter((trait) => 'subject' in trait && trait.subject === subject);
      const named = (kind: Trait['kind']): string[] =>
        here.flatMap((trait) => (trait.kind === kind && 'name' in trait ? [trait.name] : []));
      return {
        roles: named('role'),
        grants: named('grant'),
        owner: here.some(({ kind }) => kind === 'owner'),
        withheld: Object.fromEntries(named('withheld').map((name) => [name, 'WITHHELD'])),
      };
    },
    outcomeIn: (scope, { roles = [] }) => ({
      roles: withImplied(scope, roles, caller === 'signedOut'),
      isShutOut: false,
    }),
  };
}

/** Some roles, and those that they give, as far as nothing could take the latter alone away. */
function withImplied(scope: Scope, names: readonly string[], isGuest: boolean): string[] {
  const possible = [...scope.roles.values()].filter(({ guests }) => guests || !isGuest);
  const held = new Set(possible.filter(({ name }) => names.includes(name)));
  const comesWith = (heir: Role, { grounds, unless }: Role): boolean =>
    grounds.some((term) => term.kind === 'role' && term.role === heir) &&
    notImplying(unless, heir.unless).length === 0;
  // A Set's iterator also visits what is added meanwhile.
  for (const heir of held) for (const role of possible) if (comesWith(heir, role)) held.add(role);
  return [...held].map(({ name }) => name);
}

/**
 * Every least way to add to a caller's traits so that all the checks pass. They are the traits
 * left after each `unless`, so a further one never takes access away, and whoever passes has all
 * the traits of one of these.
 */
export function leastWitnesses(
  policy: Policy,
  { caller, traits: given }: Witness,
  checks: readonly Check[],
  admitsAgents: boolean,
): Witness[] {
  const suffice = (traits: readonly Trait[], some: readonly Check[]): boolean =>
    passes(situationOf({ caller, traits: [...given, ...traits] }), some, admitsAgents);

  let found: Trait[][] = [[]];
  for (const [index, check] of checks.entries()) {
    const soFar = checks.slice(0, index + 1);
    const additions = [[], ...traitsThatMayPass(policy, check)];
    const least = found
      .flatMap((traits) => additions.map((added) => [...traits, ...added]))
      .filter((traits) => suffice(traits, [check]))
      .filter((traits) => traits.every((_, spare) => !suffice(without(traits, spare), soFar)));
    found = [...new Map(least.map((traits) => [keyOf(traits), traits])).values()];
  }
  return found.map((traits) => ({ caller, traits: [...traits, ...given] }));
}

function traitsThatMayPass({ platform }: Policy, { rule, subject }: Check): Trait[][] {
  const owner: Trait = { kind: 'owner', subject };
  const held: Trait[] = [];
  if (rule.kind === 'scope') {
    for (const name of rule.scope.ranks.keys()) held.push({ kind: 'role', subject, name });
    if (rule.capability) held.push({ kind: 'grant', subject, name: rule.capability.name });
  }
  return [
    ...[...platform.ranks.keys()].map((name): Trait[] => [{ kind: 'platformRole', name }]),
    ...held.flatMap((trait) => [[trait], [trait, owner]]),
    [owner],
  ];
}

function without(traits: readonly Trait[], position: number): Trait[] {
  return traits.filter((_, index) => index !== position);
}

function keyOf(traits: readonly Trait[]): string {
  return traits.map(describeTrait).sort().join('\n');
}

const CALLER_WORDS = {
  signedOut: 'anyone signed out',
  user: 'anyone signed in',
  apiKey: 'an API key',
  agent: 'an agent',
};

export function describeWitness({ caller, traits }: Witness): string {
  const words = traits.map(describeTrait).join(' and ');
  if (words === '') return CALLER_WORDS[caller];
  return caller === 'user' ? words : `${CALLER_WORDS[caller]} as ${words}`;
}

function describeTrait(trait: Trait): string {
  switch (trait.kind) {
    case 'platformRole':
      return `platform ${trait.name}`;
    case 'owner':
      return `owner of ${trait.subject}`;
    case 'role':
      return `${trait.name} in ${trait.subject}`;
    case 'grant':
      return `holder of a grant of ${trait.name} in ${trait.subject}`;
    case 'withheld':
      return `${trait.name} withheld in ${trait.subject}`;
  }
}
