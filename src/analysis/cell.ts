import { scopeNamed } from '../policy/policy';
import type { Verdict } from '../policy/verdicts';
import { columnsOf, type Column } from './columns';
import { describeCondition } from './conditions';
import type { Check, FieldGates, Gate } from './gates';
import { judgeFor, type Cell } from './matrix';
import type { Model } from './model';
import { routesIn } from './routes';
import { bestSituation, verdictIn } from './situation';

export interface CellStep {
  readonly check: Check;
  readonly stage: Check['stage'] | 'route';
  /** Where the column's facts settle the guard. */
  readonly verdict?: Verdict;
  /** Where they do not: what else it takes. */
  readonly condition?: string;
}

export interface CellExplanation extends Cell {
  /** The fields that lead here. Undefined if none does. */
  readonly route?: readonly string[];
  readonly steps: readonly CellStep[];
}

export interface RowGate {
  readonly field: FieldGates;
  readonly gate: Gate;
}

/** What a row of the matrix stands for. */
export function gateNamed({ fields }: Model, name: string): RowGate | undefined {
  const field = fields.get(name.split(/[( ]/, 1).join());
  const gates = field ? [field.call, ...field.inputs.values(), ...field.results.values()] : [];
  const gate = gates.find((candidate) => candidate.name === name);
  return field && gate && { field, gate };
}

/** For each column of a scope's table, a function that explains its cells. */
export function explainersOf(
  model: Model,
  scope: string,
): Map<string, (row: RowGate) => CellExplanation> {
  const columns = columnsOf(model, scopeNamed(model.policy, scope));
  return new Map(columns.map((column) => [column.name, explainerFor(model, column)]));
}

function explainerFor(model: Model, column: Column): (row: RowGate) => CellExplanation {
  const { least, most } = column;
  const judge = judgeFor(model, column);
  const finders = [least, most, bestSituation(model.policy, least.caller), undefined].map(
    (situation) => routesIn(model, situation),
  );

  return ({ field, gate }) => {
    const cell = judge(field, gate);
    const routes = finders.map((find) => find(field)).filter((found) => found !== undefined);
    // An agent that is sure of one route may get further on another, whose root admits it.
    const isForAgent = least.caller === 'agent' && cell.access === 'depends';
    const route = (isForAgent && routes.find(({ admitsAgents }) => admitsAgents)) || routes[0];
    const admitsAgents = route?.admitsAgents ?? false;

    const toStep = (check: Check, stage: CellStep['stage']): CellStep => {
      const worst = verdictIn(least, check, admitsAgents);
      if (worst.allowed) return { check, stage, verdict: worst };
      const best = verdictIn(most, check, admitsAgents);
      return best.allowed
        ? { check, stage, condition: describeCondition(check, column) }
        : { check, stage, verdict: best };
    };
    const onRoute = (route?.steps ?? []).flatMap(({ checks }) => checks);
    const steps = [
      // A type's guard is met as its object is returned, and again on each of its fields.
      ...onRoute
        .filter((check, index) => onRoute.findIndex((other) => isSame(check, other)) === index)
        .filter((check) => !gate.checks.some((other) => isSame(check, other)))
        .map((check) => toStep(check, 'route')),
      ...gate.checks.map((check) => toStep(check, check.stage)),
    ];
    const isMachine = least.caller === 'agent' || least.caller === 'apiKey';
    return {
      ...cell,
      route: route?.steps.map(({ name }) => name),
      // That a person is no machine is not worth a line.
      steps: steps.filter(({ check }) => isMachine || check.rule.kind !== 'admits'),
    };
  };
}

function isSame(a: Check, b: Check): boolean {
  return a.rule === b.rule && a.coordinate === b.coordinate;
}
