import { isAsyncIterable, mapAsyncIterator } from '@graphql-tools/utils';
import { getArgumentValues, locatedError, type ExecutionResult } from 'graphql';
import { FieldGuard } from '../../directives/runtime/field-guard';
import type { Forwarding } from '../callers';
import type { Result } from '../calls/result';
import type { UpstreamRoot } from '../plan/operation-plan';
import { Exchange, type Run } from './exchange';
import { rootPath } from './guards';
import { Response } from './response';

/** The library's own wrappers guard the stream: as it starts, while it is quiet, and at each event. */
export async function subscribeTo<Context extends Forwarding>(
  root: UpstreamRoot,
  run: Run<Context>,
  context: Context,
): Promise<ExecutionResult | AsyncIterableIterator<ExecutionResult>> {
  const { field, key } = root;
  const { executions } = run.runtime;
  const exchange = new Exchange(run, executions.detached(context));
  const info = exchange.guards.infoOf(field, rootPath(key));
  const guard = new FieldGuard(run.runtime, field.parent, field.plan, undefined);
  const refusal = (error: unknown): ExecutionResult => ({
    errors: [locatedError(error, field.nodes, [key])],
  });
  const open = guard.subscribe(async () => {
    await exchange.guards.loadCaller();
    await exchange.decideNested([root]);
    return exchange.listen(root);
  });
  const admit = guard.deliver((event) => event);

  try {
    const args = getArgumentValues(field.plan.field, field.nodes[0], run.variables);
    const deliveries = await open(undefined, args, context, info);
    if (!isAsyncIterable(deliveries)) throw new Error('The subscription has no events.');

    return mapAsyncIterator(deliveries, async (delivery) => {
      let event: Result | Error;
      try {
        // It hands back what `listen` gave.
        event = (await admit(delivery, args, context, info)) as Result | Error;
      } catch (denial) {
        return refusal(denial);
      }
      if (event instanceof Error) throw exchange.report(event, root);
      const response = new Response(run.plan);
      exchange.renew(executions.storeOf(context, info));
      await exchange.check([root], event, response);
      return response.result;
    });
  } catch (error) {
    return refusal(error);
  }
}
