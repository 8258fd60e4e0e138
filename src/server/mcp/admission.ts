import type { Context, Services } from '../../areas/context';
import { Trail } from '../../audit/trail';
import { UsherError } from '../../errors/usher-error';
import { loadActor, readCredential } from '../operations/credentials';
import type { Caller } from '../operations/operations';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/**
 * Only a browser sends an `Origin`. It is not compared with `Host`: a page whose name has been
 * pointed at this server sends that name in both.
 */
export function assertOwnOrigin({ settings }: Services, origin: string | undefined): void {
  if (origin === undefined) return;
  if (URL.canParse(origin) && LOOPBACK.test(new URL(origin).hostname)) return;
  if (settings.publicUrl && origin === new URL(settings.publicUrl).origin) return;
  const message = 'Web pages of other sites may not call this endpoint.';
  throw new UsherError('FORBIDDEN', 'ORIGIN_NOT_ALLOWED', message);
}

/**
 * Refuses all but a working agent token: with a person's, a tool would write instead of proposing.
 * What the agent may do is left to each operation's guards.
 */
export async function assertAgent(services: Services, caller: Caller): Promise<void> {
  const credential = await readCredential(services, caller.authorization);
  const context: Context = {
    services,
    db: services.database.manager,
    credential,
    address: caller.address,
    trail: new Trail('connectMcp'),
  };
  try {
    if (credential instanceof UsherError) {
      throw credential.code === 'SERVICE_UNAVAILABLE' ? credential : noAgentToken();
    }
    if (credential) context.trail.by(credential.userId);
    if (credential?.machine?.kind !== 'agent') throw noAgentToken();
    await loadActor(context);
  } catch (error) {
    if (error instanceof UsherError && error.code === 'UNAUTHENTICATED') {
      const { code, reason } = error;
      services.auditLog.add(context.trail.toEvent('rejected', { code, reason }));
    }
    throw error;
  }
}

function noAgentToken(): UsherError {
  const message =
    'MCP needs an agent token. Issue one with "createAgentToken", and send all of it as ' +
    '"Authorization: Bearer usher_agent_...".';
  return new UsherError('UNAUTHENTICATED', 'AGENT_TOKEN_REQUIRED', message);
}
