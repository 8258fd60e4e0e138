import type { Feature } from '../../area';

export const agentTokens: Feature = { name: 'agent-tokens', resolvers: {} };
