import type { Place } from '../errors/problems';
import type { Capability } from '../policy/policy';
import { holding } from '../policy/rules';
import { changedSources } from './changed-sources';
import { openingsIn } from './derivations';
import type { Check, FieldGates, Gate } from './gates';
import type { Model } from './model';
import { placeInScope, placeOfField, placeOfGrant } from './places';
import { isEntry, routesIn, typesOpenedWith, type Route } from './routes';
import { bestSituation, CALLERS, passes, type Caller } from './situation';
import {
  describeWitness,
  leastWitnesses,
  situationOf,
  type Trait,
  type Witness,
} from './witnesses';

export interface Change {
  /** A field, one of its inputs or results, a capability, a role, or a source of facts. */
  readonly name: string;
  readonly who: readonly string[];
  /** The types behind it that have fields with no guard of their own. */
  readonly reaches: readonly string[];
  /** Its line in the new version, if it has one there. */
  readonly place?: Place;
}

export interface Difference {
  readonly widens: boolean;
  readonly gains: readonly Change[];
  readonly losses: readonly Change[];
}

/**
 * Who gains and who loses. A route is a chain of gates, so access can widen only if some gate is
 * new or lets a new role through, or if roles or facts come about in a new way. Comparing these one
 * by one may raise a false alarm, but misses none.
 */
export function diff(before: Model, after: Model): Difference {
  const [old, next] = [sideOf(before), sideOf(after)];
  const gains = [
    ...openedIn(next, old, after),
    ...changedDefaults(next, old),
    ...changedSources(before, after),
  ];
  return { widens: gains.length > 0, gains, losses: openedIn(old, next, after) };
}

const PEOPLE = ['signedOut', 'user'] as const;

interface Side {
  readonly model: Model;
  /** A route that some caller of this kind could take. */
  readonly routeTo: (field: FieldGates, caller: Caller) => Route | undefined;
}

/** A gate on one side. A capability is one too, with no field. */
interface Passage {
  readonly side: Side;
  readonly field?: FieldGates;
  readonly gate?: Gate;
}

function sideOf(model: Model): Side {
  const finders = new Map(
    CALLERS.map((caller) => [caller, routesIn(model, bestSituation(model.policy, caller))]),
  );
  return { model, routeTo: (field, caller) => finders.get(caller)?.(field) };
}

function openedIn(side: Side, other: Side, after: Model): Change[] {
  // `rename` can put another type or root field behind a name, and so can another upstream.
  const isSame = (claim: string): boolean =>
    side.model.origins.get(claim) === other.model.origins.get(claim);
  const isSameInput = (key: string): boolean =>
    !key.includes('.') || isSame(key.replace(/\..*/, ''));

  const fields = [...side.model.fields].flatMap(([name, field]) => {
    const claim = field.isRoot ? name : field.type.name;
    const namesake = isSame(claim) ? other.model.fields.get(name) : undefined;
    const isReplaced = !namesake && other.model.fields.has(name);
    const origin = isReplaced ? side.model.origins.get(claim) : undefined;
    // A field that needs a route on one side only is not the same gate.
    const counterpart = namesake && isEntry(field) && !isEntry(namesake) ? undefined : namesake;
    const compare = (gate: Gate, otherGate: Gate | undefined, types: string[] = []): Change => ({
      name: origin ? `${gate.name} (${origin})` : gate.name,
      who: newcomers({ side, field, gate }, { side: other, field: counterpart, gate: otherGate }),
      reaches: [...new Set(types.flatMap((type) => typesOpenedWith(side.model, type)))],
    });
    const call = compare(field.call, counterpart?.call, [...field.results.keys()]);
    const further = [
      ...[...field.inputs].map(([key, gate]) =>
        compare(gate, isSameInput(key) ? counterpart?.inputs.get(key) : undefined),
      ),
      ...[...field.results].map(([type, gate]) =>
        compare(gate, isSame(type) ? counterpart?.results.get(type) : undefined, [type]),
      ),
    ];
    // Who newly passes the field itself needs no second mention.
    const news = further.filter(({ who }) => who.some((caller) => !call.who.includes(caller)));
    const place = placeOfField(after, name);
    const changes = [call, ...news, ...newlyActingAgents(side, field, counterpart)];
    return changes.map((change) => ({ ...change, place }));
  });

  // Locators and calls of `can` ask for capabilities that no guard names.
  const known = new Map(capabilityGates(other.model).map((gate) => [gate.name, gate]));
  const capabilities = capabilityGates(side.model).map((gate) => ({
    name: gate.name,
    who: newcomers({ side, gate }, { side: other, gate: known.get(gate.name) }, PEOPLE),
    reaches: [],
    place: placeOfGrant(after, gate.capability, known.get(gate.name)?.capability),
  }));
  const roles = openingsIn(side.model.policy, other.model.policy).map(
    ({ scope, path, ...opening }) => ({
      ...opening,
      reaches: [],
      place: placeInScope(after, scope, path),
    }),
  );
  return [...roles, ...capabilities, ...fields].filter(({ who }) => who.length > 0);
}

/** The least callers who get through one passage, and not through the other. */
function newcomers(open: Passage, other: Passage, callers: readonly Caller[] = CALLERS): string[] {
  const checks = open.gate?.checks ?? [];
  const found = callers.flatMap((caller) => {
    const route = routeOf(open, caller);
    if (!route) return [];
    const isNew = (witness: Witness): boolean => lets(open, witness) && !lets(other, witness);
    const newWith = (traits: readonly Trait[]): Witness[] =>
      leastWitnesses(open.side.model.policy, { caller, traits }, checks, route.admitsAgents).filter(
        isNew,
      );
    const onlyWhileWithheld = withholdingsAt(other)
      .flatMap((withheld) => newWith([withheld]))
      .filter(({ traits }) => !isNew({ caller, traits: traits.slice(0, -1) }));
    return [...newWith([]), ...onlyWhileWithheld];
  });
  // Past no guard of its own, a field is open to just those who get to its object.
  const suffix = open.field && !isEntry(open.field) && checks.length === 0 ? ' who reaches it' : '';
  return [...new Set(found.map((witness) => describeWitness(witness) + suffix))];
}

function routeOf({ side, field }: Passage, caller: Caller): Route | undefined {
  return field ? side.routeTo(field, caller) : { steps: [], admitsAgents: false };
}

function lets(passage: Passage, witness: Witness): boolean {
  const route = routeOf(passage, witness.caller);
  if (!route || !passage.gate) return false;
  return passes(situationOf(witness), passage.gate.checks, route.admitsAgents);
}

/** Two capabilities with the same holders still differ, because each is withheld by itself. */
function withholdingsAt({ gate }: Passage): Trait[] {
  return (gate?.checks ?? []).flatMap(({ rule, subject }): Trait[] =>
    rule.kind === 'scope' && rule.capability
      ? [{ kind: 'withheld', subject, name: rule.capability.name }]
      : [],
  );
}

/** On a public field `@admits` stops nobody, but it lets an agent act as its user below. */
function newlyActingAgents(side: Side, field: FieldGates, counterpart?: FieldGates): Change[] {
  const isPublic = field.call.checks.length === 0;
  const isNew = field.admits.includes('agent') && counterpart?.admits.includes('agent') === false;
  if (!isPublic || !isNew) return [];
  const reaches = [...field.results.keys()].flatMap((type) => typesOpenedWith(side.model, type));
  return [{ name: field.call.name, who: ['an agent, acting as its user'], reaches }];
}

/** An input's default passes no guard, so a new default gives away a value that was guarded. */
function changedDefaults(next: Side, old: Side): Change[] {
  return [...next.model.fields].flatMap(([name, field]) =>
    [...field.inputs].flatMap(([key, { name: input, defaultValue }]) => {
      const previous = old.model.fields.get(name)?.inputs.get(key);
      const wasGuarded = previous?.checks.some(({ stage }) => stage === 'input');
      if (!wasGuarded || defaultValue === undefined) return [];
      if (defaultValue === previous?.defaultValue) return [];
      const who = newcomers({ side: next, field, gate: field.call }, { side: old });
      const place = placeOfField(next.model, name);
      return who.length > 0
        ? [{ name: `${input} = ${defaultValue}`, who, reaches: [], place }]
        : [];
    }),
  );
}

function capabilityGates({ policy }: Model): (Gate & { capability: Capability })[] {
  return [policy.platform, ...policy.scopes.values()].flatMap((scope) =>
    [...scope.capabilities.values()].map((capability) => {
      const name = `${scope.name} capability ${capability.name}`;
      const rule = holding(scope, capability);
      const check: Check = { rule, coordinate: name, stage: 'field', subject: `a ${scope.name}` };
      return { name, checks: [check], capability };
    }),
  );
}
