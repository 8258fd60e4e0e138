import { z } from 'zod';
import type { BatchFunction } from '../directives/options';
import type { Membership } from '../policy/facts';
import type { Callers } from '../upstreams/callers';
import type { MembershipField, Upstream } from '../upstreams/upstream';
import { userIdFor } from './ids';

const Answer = z
  .object({
    role: z.union([z.string(), z.array(z.string())]).nullable(),
    owner: z.boolean().nullish().transform(Boolean),
  })
  .nullable();

/** Memberships from a field that a service has added for Usher, which answers in the ids' order. */
export function membershipsFromField<Context>(
  { config, service }: Upstream,
  { name, hasOwner }: MembershipField,
  callers: Callers<Context>,
  /** Denies a caller whom the service cannot be asked about, if an `unless` rests on its answer. */
  refusal: Error | undefined,
): BatchFunction<Membership, Context> {
  const query =
    'query UsherMemberships($userId: ID!, $ids: [ID!]!) ' +
    `{ ${name}(userId: $userId, ids: $ids) { role ${hasOwner ? 'owner ' : ''}} }`;
  const failure = (cause: unknown): Error =>
    new Error(`The upstream "${config.name}" did not answer ${name} as expected`, { cause });

  return async (ids, actor, context) => {
    const userId = userIdFor(config, callers, actor, context);
    if (userId === undefined) return ids.map(() => refusal ?? null);

    const { data, errors } = await service
      .send(
        { query, variables: { userId, ids } },
        { sign: (to) => callers.sign(context, to, actor) },
      )
      .catch((cause: unknown) => Promise.reject(failure(cause)));
    const answers: unknown = data?.[name];
    if (!Array.isArray(answers)) throw failure(new Error(errors[0]?.message ?? 'No list.'));

    return answers.map((answer, index) => {
      const reported = errors.find(({ path }) => path?.[1] === index);
      if (reported) return failure(new Error(reported.message));
      const parsed = Answer.safeParse(answer);
      return parsed.success ? parsed.data : failure(parsed.error);
    });
  };
}
