import { accountBehind, loadActor, platformCapabilities } from '../accounts';
import type { Context } from './context';
import type { Credential } from '../context';
import { UsherError } from '../../errors/usher-error';
import type { Actor } from '../../policy/facts';
import type { Callers } from '../../upstreams/callers';

/** Tells upstreams who is calling, from the stored account and never from the client's word. */
export const upstreamCallers: Callers<Context> = {
  async sign(context, audience, known) {
    const { services } = context;
    const actor = known ?? (await actorOrNobody(context));
    if (!actor) return undefined;

    const user = (actor.kind ?? 'user') === 'user' ? accountBehind(actor) : undefined;
    const identity = identityOf(context);
    const claims = {
      sub: actor.id,
      kind: actor.kind ?? 'user',
      email: user?.email,
      username: user?.username,
      role: user?.role.toLowerCase(),
      capabilities: user ? platformCapabilities(services, user) : [],
      identity_issuer: identity?.issuer,
      identity_subject: identity?.subject,
    };
    return services.signingKeys.signForUpstream(claims, audience);
  },

  subjectAt(context, issuer) {
    const identity = identityOf(context);
    return identity?.issuer === issuer ? identity?.subject : undefined;
  },

  claimsOf: ({ credential }) => (credential instanceof UsherError ? undefined : credential?.claims),
};

/** A token that no guard would accept does not block a public field: it counts as none. */
export async function actorOrNobody(context: Context): Promise<Actor | null> {
  try {
    return await loadActor(context);
  } catch (error) {
    if (error instanceof UsherError && error.code !== 'SERVICE_UNAVAILABLE') return null;
    throw error;
  }
}

function identityOf({ credential }: Context): Credential['identity'] {
  return credential instanceof UsherError ? undefined : credential?.identity;
}
