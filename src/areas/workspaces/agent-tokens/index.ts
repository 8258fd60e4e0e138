import type { Feature } from '../../area';
import { mcp } from '../mcp';
import { endWithAccount, revokeWithPassword } from './actions';
import { AgentTokens } from './entities';
import { agentMachine } from './machine';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const agentTokens: Feature<Context> = {
  name: 'agent-tokens',
  resolvers,
  entities: [AgentTokens],
  reactions: [revokeWithPassword, endWithAccount],
  machine: agentMachine,
  mcp,
};
