import type { Place } from '../errors/problems';
import { describeRule } from '../policy/rules';
import type { Verdict } from '../policy/verdicts';
import type { Check, FieldGates } from './gates';
import type { Model } from './model';
import { failOn, mistakesIn, situationOf, type Question } from './question';
import { routesIn, type Route } from './routes';
import { bestSituation, explainedIn, passes, type Situation } from './situation';

/** `hidden`: the resolver runs, but a type's guard nulls the object that it returns. */
export const OUTCOMES = ['allowed', 'denied', 'hidden'] as const;

export interface Step {
  readonly stage: Check['stage'] | 'route';
  /** Where the guard stands. */
  readonly guard: string;
  readonly requires: string;
  readonly subject?: string;
  readonly place?: Place;
  readonly verdict: Verdict;
}

export interface Explanation {
  readonly field: string;
  readonly outcome: (typeof OUTCOMES)[number];
  /** That of the guard that refused, or else of the last one before the resolver. */
  readonly reason: string;
  /** The fields that lead here: an open route if there is one, else a closed one. */
  readonly route: readonly string[];
  readonly steps: readonly Step[];
}

/** @throws SetupError if the question names something that does not exist. */
export function explain(model: Model, question: Question): Explanation {
  failOn(mistakesIn(model, question));
  const field = model.fields.get(question.field);
  const situation = situationOf(question);
  const route = field && routeTo(model, field, situation);
  if (!route) {
    return { field: question.field, outcome: 'denied', reason: 'NO_ROUTE', route: [], steps: [] };
  }

  const toStep = (check: Check, stage: Step['stage'] = check.stage): Step => ({
    stage,
    guard: check.coordinate,
    requires: describeRule(check.rule),
    subject: check.subject || undefined,
    place: check.place,
    verdict: explainedIn(situation, check, route.admitsAgents),
  });
  const stepsOf = (checks: readonly Check[], stage?: 'route'): Step[] =>
    distinct(checks.map((check) => toStep(check, stage))).filter(
      // That a person is no machine is not worth a line.
      ({ verdict }) => verdict.reason !== 'ADMITTED' || isMachine(situation),
    );

  const sent = (question.send ?? []).flatMap((key) => field.inputs.get(key)?.checks ?? []);
  const results = [...field.results.values()];
  const onRoute = stepsOf(
    route.steps.flatMap(({ checks }) => checks),
    'route',
  );
  const own = stepsOf([...field.call.checks, ...sent]);
  const onResult = stepsOf(
    results.flatMap(({ checks }) => checks.filter(({ stage }) => stage === 'result')),
  );

  // The field's own refusal says more than that of a route, which is only one of several.
  const denial = [...own, ...onRoute].find(isRefusal);
  const isShown = results.some(({ checks }) => passes(situation, checks, route.admitsAgents));
  const hiding = isShown ? undefined : onResult.find(isRefusal);
  const decisive = denial ?? hiding ?? [...onRoute, ...own].at(-1);
  return {
    field: question.field,
    outcome: denial ? 'denied' : hiding ? 'hidden' : 'allowed',
    reason: decisive?.verdict.reason ?? 'PUBLIC',
    route: route.steps.map(({ name }) => name),
    steps: [...onRoute, ...own, ...onResult],
  };
}

function routeTo(model: Model, field: FieldGates, situation: Situation): Route | undefined {
  return (
    routesIn(model, situation)(field) ??
    routesIn(model, bestSituation(model.policy, situation.caller))(field) ??
    routesIn(model)(field)
  );
}

function distinct(steps: readonly Step[]): Step[] {
  const keyOf = ({ guard, requires, subject = '', stage }: Step): string =>
    [guard, requires, stage === 'route' ? '' : subject].join(' ');
  return [...new Map(steps.map((step) => [keyOf(step), step])).values()];
}

function isRefusal({ verdict }: Step): boolean {
  return !verdict.allowed;
}

function isMachine({ caller }: Situation): boolean {
  return caller !== 'user' && caller !== 'signedOut';
}
