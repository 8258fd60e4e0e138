import type { Feature } from '../../area';
import { mcp } from '../mcp';
import { endWithAccount, revokeWithPassword } from './actions';
import { AgentTokens } from './entities';
import { agentMachine } from './machine';
import { resolvers } from './resolvers';

export const agentTokens: Feature = {
  name: 'agent-tokens',
  resolvers,
  entities: [AgentTokens],
  reactions: [revokeWithPassword, endWithAccount],
  machine: agentMachine,
  mcp,
};
