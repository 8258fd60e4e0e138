import { accounts } from '../accounts';
import type { Area } from '../area';
import { agentTokens } from './agent-tokens';

export const workspaces: Area = { name: 'workspaces', needs: [accounts], features: [agentTokens] };
