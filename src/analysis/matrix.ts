import { PLATFORM, type Role, type Scope } from '../policy/policy';
import { describeTerm } from '../policy/terms';
import { asksAbout, columnsOf, type Column } from './columns';
import { describeCondition } from './conditions';
import type { Check, FieldGates, Gate } from './gates';
import type { Model } from './model';
import { routesIn, typesOpenedWith } from './routes';
import { passes } from './situation';

export interface Cell {
  readonly access: 'yes' | 'no' | 'depends';
  /** For `depends`: what else the caller needs. All of it must hold. */
  readonly conditions?: readonly string[];
}

export interface Row {
  /** `Type.field` */
  readonly field: string;
  /** The field, or sending one of its inputs, or receiving one type of its results. */
  readonly name: string;
  /** In the order of the columns. */
  readonly cells: readonly Cell[];
}

/** What gives a role beside a membership, and what takes it away, as the policy writes it. */
export interface Derivation {
  readonly role: string;
  readonly heldBy: readonly string[];
  /** Its own, without the scope's. */
  readonly unless: readonly string[];
  readonly guests: boolean;
}

export interface Table {
  readonly scope: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Only a scope that is not flat has these three. For each link, the scope that it leads to. */
  readonly links?: Readonly<Record<string, string>>;
  readonly unless?: readonly string[];
  readonly roles?: readonly Derivation[];
}

/** Fields against roles. The platform's table has every field; a scope's, those that it guards. */
export function matrixOf(model: Model): Table[] {
  return [model.policy.platform, ...model.policy.scopes.values()].map((scope) => {
    const columns = columnsOf(model, scope);
    const judges = columns.map((column) => judgeFor(model, column));
    const rows = fieldsGuardedBy(model, scope).flatMap((field) => {
      const rowOf = (gate: Gate): Row => ({
        field: field.call.name,
        name: gate.name,
        cells: judges.map((judge) => judge(field, gate)),
      });
      const call = rowOf(field.call);
      const inputs = field.guardedInputs.map(rowOf);
      const results = [...field.results.values()]
        .map(rowOf)
        .filter(({ cells }) => JSON.stringify(cells) !== JSON.stringify(call.cells));
      return [call, ...inputs, ...results];
    });
    const names = columns.map(({ name }) => name);
    return { scope: scope.name, columns: names, rows, ...relationsOf(scope) };
  });
}

function relationsOf(scope: Scope): Pick<Table, 'links' | 'unless' | 'roles'> {
  if (scope.isFlat) return {};
  const derivationOf = ({ name, heldBy, unless, guests }: Role): Derivation => ({
    role: name,
    heldBy: heldBy.map(describeTerm),
    unless: unless.filter((term) => !scope.unless.includes(term)).map(describeTerm),
    guests,
  });
  return {
    links: Object.fromEntries([...scope.links].map(([link, { name }]) => [link, name])),
    unless: scope.unless.map(describeTerm),
    roles: [...scope.roles.values()].map(derivationOf),
  };
}

function fieldsGuardedBy(model: Model, scope: Scope): FieldGates[] {
  const fields = [...model.fields.values()];
  if (scope.name === PLATFORM) return fields;
  const isGuarded = ({ checks }: Gate): boolean => checks.some((check) => asksAbout(scope, check));
  const behind = new Set(
    fields
      .flatMap(({ results }) => [...results])
      .flatMap(([type, gate]) => (isGuarded(gate) ? typesOpenedWith(model, type) : [])),
  );
  return fields.filter(
    ({ type, call, guardedInputs, results }) =>
      behind.has(type.name) || [call, ...guardedInputs, ...results.values()].some(isGuarded),
  );
}

export function judgeFor(model: Model, column: Column): (field: FieldGates, gate: Gate) => Cell {
  const { least, most } = column;
  const [sureRouteTo, possibleRouteTo] = [routesIn(model, least), routesIn(model, most)];
  return (field, { checks }) => {
    const [sure, possible] = [sureRouteTo(field), possibleRouteTo(field)];
    if (sure && passes(least, checks, sure.admitsAgents)) return { access: 'yes' };
    if (!possible || !passes(most, checks, possible.admitsAgents)) return { access: 'no' };

    const unmetAmong = (some: readonly Check[]): string[] =>
      some
        .filter((check) => !passes(least, [check], possible.admitsAgents))
        .map((check) => describeCondition(check, column));
    const conditions = unmetAmong(checks);
    const onRoute = unmetAmong(possible.steps.flatMap((step) => step.checks));
    const isRouteOpen = sure && (least.caller !== 'agent' || sure.admitsAgents);
    if (!isRouteOpen && onRoute.some((condition) => !conditions.includes(condition))) {
      conditions.push(`passing the guards on a route to \`${field.type.name}\``);
    }
    return { access: 'depends', conditions: [...new Set(conditions)] };
  };
}
