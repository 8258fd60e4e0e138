import { z } from 'zod';
import type { BatchFunction } from '../directives/options';
import type { Membership } from '../policy/facts';
import { post } from './calls/http';
import {
  audienceOf,
  type MembershipField,
  type TokenSigner,
  type Upstream,
  type UpstreamConfig,
} from './upstream';

/** How the server tells upstreams who is calling. */
export interface Callers<Context> {
  readonly sign: TokenSigner<Context>;
  /** The caller's subject at an issuer, if their token came from there. */
  readonly subjectAt: (context: Context, issuer: string | undefined) => string | undefined;
}

const Answer = z
  .object({
    role: z.union([z.string(), z.array(z.string())]).nullable(),
    owner: z.boolean().nullish().transform(Boolean),
  })
  .nullable();

/** A batch function for each scope whose members an upstream knows. */
export function membershipsOf<Context>(
  { config, membershipFields }: Upstream,
  callers: Callers<Context>,
): Record<string, BatchFunction<Membership, Context>> {
  return Object.fromEntries(
    membershipFields.map((field) => [field.scope, batchOver(config, field, callers)]),
  );
}

function batchOver<Context>(
  config: UpstreamConfig,
  { name, hasOwner }: MembershipField,
  { sign, subjectAt }: Callers<Context>,
): BatchFunction<Membership, Context> {
  const query =
    'query UsherMemberships($userId: ID!, $ids: [ID!]!) ' +
    `{ ${name}(userId: $userId, ids: $ids) { role ${hasOwner ? 'owner ' : ''}} }`;
  const failure = (cause: unknown): Error =>
    new Error(`The upstream "${config.name}" did not answer ${name} as expected`, { cause });

  return async (ids, actor, context) => {
    const userId = config.userId === 'subject' ? subjectAt(context, config.issuer) : actor.id;
    if (userId === undefined) return ids.map(() => null);

    const token = await sign(context, audienceOf(config));
    const { data, errors } = await post(config, { query, variables: { userId, ids } }, token).catch(
      (cause: unknown) => Promise.reject(failure(cause)),
    );
    const answers: unknown = data?.[name];
    if (!Array.isArray(answers)) throw failure(new Error(errors?.[0]?.message ?? 'No list.'));

    return answers.map((answer, index) => {
      const reported = errors?.find(({ path }) => path?.[1] === index);
      if (reported) return failure(new Error(reported.message));
      const parsed = Answer.safeParse(answer);
      return parsed.success ? parsed.data : failure(parsed.error);
    });
  };
}
