import { getArgumentValues, type ExecutionResult, type FieldNode } from 'graphql';
import type { Forwarding } from '../callers';
import type { UpstreamRoot } from '../plan/operation-plan';
import type { Roots } from './answer';
import { Exchange, type Run } from './exchange';
import type { Write } from './host';
import { Response } from './response';

/** Runs root fields that Usher resolves itself. */
type Resolve = (nodes: readonly FieldNode[]) => Promise<ExecutionResult>;

/** Each upstream gets one request, while Usher resolves its own fields. */
export async function executeQuery<Context extends Forwarding>(
  run: Run<Context>,
  context: Context,
  resolve: Resolve,
): Promise<ExecutionResult> {
  const { plan, runtime } = run;
  const response = new Response(plan);
  const store = runtime.executions.detached(context);

  async function read(exchange: Exchange<Context>, roots: readonly UpstreamRoot[]): Promise<void> {
    if (!isRoots(roots)) return;
    const result = await exchange.send(roots, response);
    const unanswered = result ? await exchange.check(roots, result, response) : [];
    if (unanswered.length > 0) await Promise.all(unanswered.map((root) => read(exchange, [root])));
  }

  const work = [...plan.byUpstream.values()].map(async (roots) => {
    const exchange = new Exchange(run, store);
    await read(exchange, await exchange.decide(roots, response));
  });
  const own = plan.roots.flatMap((root) => (root.upstream ? [] : root.nodes));
  if (own.length > 0) work.push(resolve(own).then((result) => response.add(result)));
  await Promise.all(work);
  return response.result;
}

/** One field at a time. No fact is carried into a write, or out of it. */
export async function executeMutation<Context extends Forwarding>(
  run: Run<Context>,
  context: Context,
  resolve: Resolve,
): Promise<ExecutionResult> {
  const response = new Response(run.plan);
  for (const root of run.plan.roots) {
    if (!root.upstream) {
      response.add(await resolve(root.nodes));
    } else {
      try {
        await run.host.recordWrite(context, writeOf(root, run, response));
      } catch (error) {
        response.fail(root, error);
      }
    }
    if (!response.data) break;
  }
  return response.result;
}

function writeOf<Context extends Forwarding>(
  root: UpstreamRoot,
  run: Run<Context>,
  response: Response,
): Write<Context> {
  const { plan, nodes } = root.field;
  const { executions } = run.runtime;
  return {
    field: plan.field,
    args: getArgumentValues(plan.field, nodes[0], run.variables),
    async run(context, beforeCall) {
      const earlier = response.errors.length;
      const exchange = new Exchange(run, executions.detached(context));
      const allowed = await exchange.decide([root], response);
      if (isRoots(allowed)) {
        await beforeCall?.();
        const result = await exchange.send(allowed, response, true);
        exchange.renew(executions.detached(context));
        if (result) await exchange.check(allowed, result, response);
      }
      return response.errors.slice(earlier).find(({ path }) => (path?.length ?? 1) === 1);
    },
  };
}

function isRoots(roots: readonly UpstreamRoot[]): roots is Roots {
  return roots.length > 0;
}
