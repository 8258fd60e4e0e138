import { MapperKind, mapSchema } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  isEnumType,
  isInputObjectType,
  type GraphQLFieldConfig,
  type GraphQLSchema,
} from 'graphql';
import { write, type AfterCommit } from '../context';
import type { Context } from './context';
import { appendEvents } from '../../audit/events';
import { phaseOf, Trail } from '../../audit/trail';
import { UsherError } from '../../errors/usher-error';
import { isUpstreamField } from '../../upstreams/attach';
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

/** Stores the event of an upstream's mutation, just before the call. */
export async function recordUpstreamWrite(context: Context): Promise<void> {
  const { db, trail } = context;
  // A public mutation has met no guard that would have named its caller.
  const actor = trail.isEmpty ? await actorOrNobody(context) : null;
  if (actor) trail.by(actor.id);
  await appendEvents(db, [trail.toEvent('approved')]);
}

function recorded(field: Mutation, name: string): Mutation {
  const { resolve = defaultFieldResolver } = field;
  // A public one has no decision to protect, and calls `write` itself once its slow work is done.
  const isPublic = field.astNode?.directives?.some(
    (directive) => directive.name.value === 'public',
  );
  // No lock is held while another service works. Its event is stored just before the call.
  const isUpstream = isUpstreamField(field);
  const recordable = recordableInputs(field);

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
        const result = await (isPublic || isUpstream
          ? run({ ...operation, trail })
          : write({ ...operation, trail }, run));
        if (isUpstream && trail.hasDenial) {
          const withheld = trail.toEvent('rejected', { reason: 'RESULT_WITHHELD' });
          operation.services.auditLog.add(withheld);
        }
        for (const step of steps) await step(operation);
        return result;
      } catch (error) {
        for (const key of trail.refusedRoots) operation.trail.refusedRoots.add(key);
        const { code, reason } = extensionsOf(error);
        const { auditLog } = operation.services;
        auditLog.add(trail.toEvent(trail.hasDenial ? 'rejected' : phaseOf(code), { code, reason }));
        // Without a database, waiting would only hold up the answer.
        if (code !== undefined && code !== 'SERVICE_UNAVAILABLE') await auditLog.flush();
        throw error;
      }
    },
  };
}

/** Ids, enums, flags and numbers say what was done. Text might be a secret, and is left out. */
function recordableInputs({ args }: Mutation): string[] {
  const input = getNamedType(args?.input?.type);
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
