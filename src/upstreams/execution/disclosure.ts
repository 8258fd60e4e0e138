import { locatedError, responsePathAsArray, type FieldNode, type GraphQLError } from 'graphql';
import type { ReportedError } from '../calls/result';
import type { AnswerPlan, PlannedField } from '../plan/answer-plan';
import type { Shape } from '../plan/shapes';
import { codeAlone, failed, masked, ServiceError } from './errors';
import type { Guards, Path } from './guards';

/** Where an upstream's answer has errors in the place of a value. */
export interface Place {
  readonly field: PlannedField;
  /** The field's type, or an item's. */
  readonly shape: Shape;
  readonly path: Path;
}

/**
 * Decides how much of an upstream's errors the caller may see. An error can quote the object that
 * it is about, and an object that failed has taken along the ids that would decide its guards.
 */
export class Disclosure<Context> {
  constructor(
    private readonly guards: Guards<Context>,
    private readonly answers: AnswerPlan,
  ) {}

  /** For `errors: mask`: one error, where the null ends up. */
  mask(error: ReportedError, place: Place): GraphQLError {
    const path = responsePathAsArray(place.path);
    // One that rose from a non-null field says nothing certain about this one.
    if ((error.path?.length ?? 0) > path.length)
      return locatedError(failed(), place.field.nodes, path);
    const isGuarded =
      isDecidedByNode(place.field) ||
      this.answers.possibleObjects(place.field).some(({ type }) => type.guards.length > 0);
    // One without a path may be about any field of the request.
    const keepsMessage = !!error.path && (!isGuarded || isNamedByArguments(place));
    return locatedError(masked(error, keepsMessage), place.field.nodes, path);
  }

  /** For `errors: pass`: each error whole, unless a guard on the way to it has not allowed. */
  pass(errors: readonly ReportedError[], place: Place): GraphQLError[] {
    const path = responsePathAsArray(place.path);
    const shown = errors.map((error) => this.follow(error, place, path.length));
    const hidden = errors[shown.indexOf(undefined)];
    const standIn = hidden && new ServiceError({ ...codeAlone(hidden), path }, place.field.nodes);
    return [...shown, standIn].filter((error) => error !== undefined);
  }

  /** Walks the rest of an error's path through the plan, since the answer ends before it. */
  private follow(error: ReportedError, place: Place, depth: number): GraphQLError | undefined {
    const { guards, answers } = this;
    const steps = error.path?.slice(depth) ?? [];
    let nodes: readonly FieldNode[] = place.field.nodes;
    if (steps.length === 0 && isNamedByArguments(place)) return new ServiceError(error, nodes);

    let fields = [place.field];
    let { path } = place;
    for (const key of steps) {
      path = { prev: path, key, typename: undefined };
      // The path may go on inside a custom scalar's value.
      if (typeof key === 'number' || !fields.some(({ isComposite }) => isComposite)) continue;
      if (fields.some(isDecidedByNode)) return undefined;
      const objects = new Set(fields.flatMap((field) => answers.possibleObjects(field)));
      fields = [...objects]
        .flatMap((object) => object.fields)
        .filter((field) => field.kind === 'fetched')
        .filter((field) => field.key === key);
      const [first] = fields;
      if (!first) return undefined;
      ({ nodes } = first);

      for (const field of fields) {
        const outcome = field.check ? guards.foresee(field.check, path) : 'allowed';
        if (outcome === 'allowed') continue;
        const isCertain = outcome !== 'undecided' && fields.length === 1;
        return isCertain ? guards.refuse(outcome, guards.infoOf(field, path)) : undefined;
      }
    }
    const isAllowed = fields.every(
      (field) =>
        !isDecidedByNode(field) &&
        answers.possibleObjects(field).every(({ type }) => {
          return (
            guards.foreseeAll(type.guards, undefined, guards.infoOf(field, path)) === 'allowed'
          );
        }),
    );
    return isAllowed ? new ServiceError(error, nodes) : undefined;
  }
}

/** An edge that failed has taken along the node that would decide it. */
function isDecidedByNode({ plan }: PlannedField): boolean {
  return plan.omits === 'edges';
}

/** Whether the field has passed a guard on an id among its arguments, which is what failed. */
function isNamedByArguments({ field, shape }: Place): boolean {
  return shape === field.shape && field.plan.guards.some(({ id }) => id?.from === 'args');
}
