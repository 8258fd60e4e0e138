import { MACHINE_KINDS } from '../policy/facts';
import { PLATFORM, type Scope } from '../policy/policy';
import type { Check } from './gates';
import type { Model } from './model';
import { bestSituation, type Caller, type Situation, type Standing } from './situation';

/** A column fixes some facts. The others lie between having nothing and having everything. */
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
  const least = { caller, platformRoles: [], standingAt: () => ({}) };
  return { name, least, most: bestSituation(policy, caller) };
}

function platformColumns(model: Model): Column[] {
  const person = callerColumn(model, 'signed in', 'user');
  const roles = [...model.policy.platform.ranks.keys()];
  if (roles.length === 0) return [person];
  return roles.map((role) => ({
    name: role,
    fixes: PLATFORM,
    least: { ...person.least, platformRoles: [role] },
    most: { ...person.most, platformRoles: [role] },
  }));
}

function scopeColumns(model: Model, scope: Scope): Column[] {
  const { least, most } = callerColumn(model, '', 'user');
  const standingIn = (situation: Situation, standing: Standing): Situation => ({
    ...situation,
    standingAt: (check) => (asksAbout(scope, check) ? standing : situation.standingAt(check)),
  });
  const grants = [...scope.capabilities.keys()];
  const column = (name: string, standing: Standing): Column => ({
    name,
    fixes: scope.name,
    least: standingIn(least, standing),
    most: standingIn(most, { ...standing, grants }),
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
