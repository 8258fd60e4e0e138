import type { TestServer } from '../../../support/server';

/** A client with a new agent token of this user. */
export async function newAgent(server: TestServer, user, input = {}) {
  const { secret, agentToken } = await user.did(
    'createAgentToken',
    { name: 'Assistant', ...input },
    'secret agentToken { id }',
  );
  return Object.assign(server.client(secret), { tokenId: agentToken.id });
}

export function expire(server: TestServer, { tokenId }, after = '-1 s') {
  return server.sql('UPDATE agent_tokens SET expires_at = now() + $2::interval WHERE id = $1', [
    tokenId,
    after,
  ]);
}

export const revoke = (user, { tokenId }) =>
  user.did('revokeAgentToken', { agentTokenId: tokenId });
