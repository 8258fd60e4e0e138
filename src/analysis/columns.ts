import { MACHINE_KINDS } from '../policy/facts';
import { PLATFORM, type Scope } from '../policy/policy';
import { boundOf } from './bounds';
import type { Check } from './gates';
import type { Model } from './model';
import { bestSituation, knownOf, type Caller, type Situation, type Standing } from './situation';

/** A column fixes some facts. The others lie between the worst and the best for the caller. */
export interface Column {
  readonly name: string;
  readonly least: Situation;
  readonly most: Situation;
  /** The scope in which it fixes the caller's roles. */
  readonly fixes?: string;
}

export function columnsOf(model: Model, scope: Scope): Column[] {
  const admitted = new Set([...model.fields.values()].flatMap(({ admits }) => admits));
  return [
    callerColumn(model, 'signed out', 'signedOut'),
    ...(scope.name === PLATFORM ? platformColumns(model) : scopeColumns(model, scope)),
    ...MACHINE_KINDS.filter((kind) => admitted.has(kind)).map((kind) =>
      callerColumn(model, kind, kind),
    ),
  ];
}

function callerColumn({ policy }: Model, name: string, caller: Caller): Column {
  const outcomeIn = boundOf('least', knownOf(caller));
  const least = { caller, platformRoles: [], standingAt: () => ({}), outcomeIn };
  return { name, least, most: bestSituation(policy, caller) };
}

function platformColumns(model: Model): Column[] {
  const person = callerColumn(model, 'signed in', 'user');
  const roles = [...model.policy.platform.ranks.keys()];
  if (roles.length === 0) return [person];
  const column = (name: string, platformRoles: readonly string[]): Column => {
    const known = { isGuest: false, platformRoles };
    return {
      name,
      fixes: PLATFORM,
      least: { ...person.least, platformRoles, outcomeIn: boundOf('least', known) },
      most: { ...person.most, platformRoles, outcomeIn: boundOf('most', known) },
    };
  };
  return [
    ...(model.hasRolelessUsers ? [column(person.name, [])] : []),
    ...roles.map((role) => column(role, [role])),
  ];
}

function scopeColumns(model: Model, scope: Scope): Column[] {
  const person = callerColumn(model, '', 'user');
  const standingIn = (side: 'least' | 'most', standing: Standing): Situation => ({
    ...person[side],
    standingAt: (check) => (asksAbout(scope, check) ? standing : person[side].standingAt(check)),
    outcomeIn: boundOf(side, {
      isGuest: false,
      membership: { scope, roles: standing.roles ?? [] },
    }),
  });
  const grants = [...scope.capabilities.keys()];
  const column = (name: string, standing: Standing): Column => ({
    name,
    fixes: scope.name,
    least: standingIn('least', standing),
    most: standingIn('most', { ...standing, grants }),
  });
  return [
    column('non-member', {}),
    ...[...scope.ranks.keys()].map((role) => column(role, { roles: [role] })),
    column('owner', { owner: true }),
  ];
}

/** Whether owning is worth more than belonging. */
export function knowsOwners({ fields }: Model, scope: Scope): boolean {
  const needsOwner = ({ rule }: Check): boolean =>
    rule.kind === 'scope' && rule.scope === scope && rule.owner === true;
  return (
    scope.ranks.size === 0 ||
    [...scope.capabilities.values()].some(({ heldByOwner }) => heldByOwner) ||
    [...fields.values()]
      .flatMap(({ call, guardedInputs, results }) => [call, ...guardedInputs, ...results.values()])
      .some(({ checks }) => checks.some(needsOwner))
  );
}

export function asksAbout(scope: Scope, { rule }: Check): boolean {
  return rule.kind === 'scope' && rule.scope === scope;
}
