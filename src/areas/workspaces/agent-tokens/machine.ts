import { UsherError } from '../../../errors/usher-error';
import { loadPerson } from '../../accounts';
import type { Machine } from '../../machine';
import { hashSecret, isUseWorthNoting, statusOf } from '../../../identity/secret';
import { AgentTokens, TOKEN_PREFIX } from './entities';
import { findAgentToken, loadAgentToken } from './loaders';
import type { Context } from '../context';

export const agentMachine: Machine<Context> = {
  kind: 'agent',
  prefix: TOKEN_PREFIX,

  async verify({ database: { manager: db } }, secret) {
    const token = await findAgentToken(db, hashSecret(secret));
    if (!token) return unknownToken();
    const { id, userId, expiresAt } = token;
    if (isUseWorthNoting(token)) await db.update(AgentTokens, { id }, { lastUsedAt: new Date() });
    return { userId, machine: { kind: 'agent', tokenId: id }, expiresAt };
  },

  async loadActor(context, { userId }, tokenId) {
    // Before any refusal: it should be on record that a dead token is still being tried.
    context.trail.byAgent(userId, tokenId);
    // The account first: a write waits here for a revocation under way, and then sees it.
    await loadPerson({ ...context, credential: { userId } });
    const token = await loadAgentToken(context.db, tokenId);
    if (!token) throw unknownToken();
    const status = statusOf(token);
    if (status === 'ACTIVE') return { id: userId, kind: 'agent' };
    const message = `This agent token is ${status.toLowerCase()}. Ask its user for a new one.`;
    throw new UsherError('UNAUTHENTICATED', `TOKEN_${status}`, message);
  },
};

function unknownToken(): UsherError {
  const message = 'This agent token is not known. Check that it was copied whole.';
  return new UsherError('UNAUTHENTICATED', 'TOKEN_INVALID', message);
}
