import { MapperKind, mapSchema } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  isEnumType,
  isInputObjectType,
  type GraphQLFieldConfig,
  type GraphQLInputType,
  type GraphQLSchema,
} from 'graphql';
import { write, type AfterCommit } from '../context';
import type { Context } from './context';
import { appendEvents } from '../../audit/events';
import { phaseOf, Trail } from '../../audit/trail';
import { readKeys } from '../../directives/runtime/ids';
import { UsherError } from '../../errors/usher-error';
import type { Write } from '../../upstreams/execution/host';
import { actorOrNobody } from './upstream-callers';

type Arguments = { readonly input?: Readonly<Record<string, unknown>> };
type Mutation = GraphQLFieldConfig<unknown, Context, Arguments>;

/**
 * Puts each mutation on record. A guarded one runs in a transaction, together with its guards:
 * they lock the facts that they read, so nothing commits on a permission that is gone.
 */
export function recordWrites(guarded: GraphQLSchema): GraphQLSchema {
  return mapSchema(guarded, {
    [MapperKind.MUTATION_ROOT_FIELD]: (field: Mutation, name) => recorded(field, name),
  });
}

/** No lock is held while another service works. Its event is stored just before the call. */
export async function recordUpstreamWrite(
  operation: Context,
  { field, args, run }: Write<Context>,
): Promise<void> {
  const recordable = recordableInputs(field.args.find(({ name }) => name === 'input')?.type);
  const input = Object.fromEntries(recordable.map((key) => [key, readKeys(args, ['input', key])]));
  const trail = new Trail(field.name, { input }, operation.trail);
  const context = { ...operation, trail };
  let isApproved = false;

  const failure = await run(context, async () => {
    // A public mutation has met no guard that would have named its caller.
    const actor = trail.isEmpty ? await actorOrNobody(context) : null;
    if (actor) trail.by(actor.id);
    await appendEvents(context.db, [trail.toEvent('approved')]);
    isApproved = true;
  }).catch(async (error: unknown) => {
    await recordFailure(operation, trail, error);
    throw error;
  });
  if (isApproved && trail.hasDenial) {
    operation.services.auditLog.add(trail.toEvent('rejected', { reason: 'RESULT_WITHHELD' }));
  } else if (failure) {
    await recordFailure(operation, trail, failure);
  }
}

async function recordFailure(operation: Context, trail: Trail, error: unknown): Promise<void> {
  for (const key of trail.refusedRoots) operation.trail.refusedRoots.add(key);
  const { code, reason } = extensionsOf(error);
  const { auditLog } = operation.services;
  auditLog.add(trail.toEvent(trail.hasDenial ? 'rejected' : phaseOf(code), { code, reason }));
  // Without a database, waiting would only hold up the answer.
  if (code !== undefined && code !== 'SERVICE_UNAVAILABLE') await auditLog.flush();
}

function recorded(field: Mutation, name: string): Mutation {
  const { resolve = defaultFieldResolver } = field;
  // A public one has no decision to protect, and calls `write` itself once its slow work is done.
  const isPublic = field.astNode?.directives?.some(
    (directive) => directive.name.value === 'public',
  );
  const recordable = recordableInputs(field.args?.input?.type);

  return {
    ...field,
    async resolve(parent, args, operation, info) {
      const input = Object.fromEntries(recordable.map((key) => [key, args.input?.[key]]));
      const trail = new Trail(name, { input });
      const steps: AfterCommit<Context>[] = [];
      const afterCommit = (step: AfterCommit<Context>): void => void steps.push(step);
      const run = async (context: Context): Promise<unknown> => {
        // An attempt that lost a deadlock has committed nothing.
        steps.length = 0;
        return await resolve(parent, args, { ...context, afterCommit }, info);
      };
      try {
        const result = await (isPublic
          ? run({ ...operation, trail })
          : write({ ...operation, trail }, run));
        for (const step of steps) await step(operation);
        return result;
      } catch (error) {
        await recordFailure(operation, trail, error);
        throw error;
      }
    },
  };
}

/** Ids, enums, flags and numbers say what was done. Text might be a secret, and is left out. */
function recordableInputs(declared: GraphQLInputType | undefined): string[] {
  const input = getNamedType(declared);
  if (!isInputObjectType(input)) return [];
  return Object.values(input.getFields())
    .filter((field) => {
      const type = getNamedType(field.type);
      return isEnumType(type) || ['ID', 'Boolean', 'Int'].includes(type.name);
    })
    .map((field) => field.name);
}

function extensionsOf(error: unknown): { code?: unknown; reason?: unknown } {
  return error instanceof UsherError || error instanceof GraphQLError ? error.extensions : {};
}
