import { PLATFORM, type Scope } from '../policy/policy';
import { describeRule } from '../policy/rules';
import { asksAbout, columnsOf, type Column } from './columns';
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

export interface Table {
  readonly scope: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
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
    return { scope: scope.name, columns: columns.map(({ name }) => name), rows };
  });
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

/** A guard in words, less the ways to pass it that the column rules out. */
export function describeCondition(check: Check, { fixes, most }: Column): string {
  const { rule, via } = check;
  if (rule.kind !== 'scope' && rule.kind !== 'self') return describeRule(rule);

  const ways: string[] = [];
  const isGrantable = rule.kind === 'scope' && via !== undefined && rule.capability !== undefined;
  if (rule.kind === 'self' || rule.scope.name !== fixes) {
    ways.push(describeRule({ ...rule, override: undefined }));
  } else if (isGrantable && passes({ ...most, platformRoles: [] }, [check], true)) {
    ways.push(`a grant of \`${rule.capability?.name}\` on the ${via}`);
  }
  if (rule.override && passes({ ...most, standingAt: () => ({}) }, [check], true)) {
    ways.push(describeRule({ kind: 'platform', capability: rule.override }));
  }
  return ways.join(' or ');
}
