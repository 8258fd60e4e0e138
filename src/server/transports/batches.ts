import { setImmediate } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import { stringifyJson } from '../../json';
import type { Caller } from '../caller';
import { requestError } from '../operations/errors';
import type { Operations } from '../operations/operations';
import { callerOf } from './http-caller';
import { kindOf, malformed, readRequest } from './requests';
import { headersFor, refuse, statusOf } from './responses';

const MAX_OPERATIONS = 20;

interface Answer {
  readonly status: number;
  readonly result: ExecutionResult;
}

interface Step {
  readonly cost: number;
  readonly isMutation: boolean;
  readonly run: () => Promise<Answer>;
}

/** Answers an array of operations with an array of results. One that costs too much runs none. */
export function createBatchHandler(
  operations: Operations,
  maxCost: number,
): (batch: readonly unknown[], request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  return async (batch, request, reply) => {
    if (batch.length === 0) return refuse(reply, 400, malformed('The batch holds no operation.'));
    if (batch.length > MAX_OPERATIONS) {
      const message = `The batch holds ${batch.length} operations; the limit is ${MAX_OPERATIONS}.`;
      return refuse(reply, 400, requestError('BAD_REQUEST', 'BATCH_TOO_LARGE', message));
    }

    const caller = callerOf(request, reply);
    const steps: Step[] = [];
    for (const sent of batch) {
      steps.push(prepareStep(sent, operations, caller));
      if (steps.reduce((sum, { cost }) => sum + cost, 0) > maxCost) {
        const message = `The batch's operations cost more than ${maxCost} together. Send fewer at once.`;
        const error = requestError('GRAPHQL_VALIDATION_FAILED', 'BATCH_TOO_COSTLY', message);
        return refuse(reply, 400, error);
      }
      // Validation is bounded for one document. Other requests get their turn between two.
      await setImmediate();
    }

    const answers = await runInOrder(steps, () => request.socket.destroyed);
    const [status = 200, other] = new Set(answers.map((answer) => answer.status));
    const shared = other === undefined ? status : 200;
    const results = answers.map(({ result: { errors, data, extensions } }) => ({
      errors,
      data,
      extensions,
    }));
    return reply
      .code(shared)
      .headers(Object.fromEntries(headersFor(shared, results, reply)))
      .type('application/json; charset=utf-8')
      .send(`${stringifyJson(results)}\n`);
  };
}

function prepareStep(sent: unknown, operations: Operations, caller: Caller): Step {
  const request = readRequest(sent, operations.documents);
  if (request instanceof GraphQLError) {
    const answer = { status: statusOf(request), result: { errors: [request] } };
    return { cost: 0, isMutation: false, run: () => Promise.resolve(answer) };
  }
  const preparation = operations.prepare(request);
  return {
    cost: Array.isArray(preparation) ? 0 : preparation.cost,
    isMutation: kindOf(request) === OperationTypeNode.MUTATION,
    async run() {
      const outcome = await operations.run(request, caller, preparation);
      if (outcome.events) throw new Error('A subscription was started in a batch.');
      return outcome;
    },
  };
}

/** Queries run side by side. A mutation runs alone, after all before it and before all after it. */
async function runInOrder(steps: readonly Step[], isAbandoned: () => boolean): Promise<Answer[]> {
  const answers: Promise<Answer>[] = [];
  for (const { isMutation, run } of steps) {
    if (isMutation) await Promise.all(answers);
    // A shutdown waits for running operations and open connections, and this would be neither.
    if (isAbandoned()) break;
    answers.push(run());
    if (isMutation) await Promise.all(answers);
  }
  return Promise.all(answers);
}
