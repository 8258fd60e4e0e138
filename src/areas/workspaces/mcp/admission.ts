import type { Services } from '../context';
import { Trail } from '../../../audit/trail';
import { UsherError } from '../../../errors/usher-error';
import { contextFor, loadActor } from '../../accounts';
import type { Caller } from '../../../server/caller';

/**
 * Refuses all but a working agent token: with a person's, a tool would write instead of proposing.
 * What the agent may do is left to each operation's guards.
 */
export async function assertAgent(services: Services, caller: Caller): Promise<void> {
  const context = await contextFor(services, caller, new Trail('connectMcp'));
  const { credential } = context;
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
