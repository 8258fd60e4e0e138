import { accounts } from '../accounts';
import type { Area } from '../area';
import { vacateWorkspaces } from './actions/closure';
import { agentTokens } from './agent-tokens';
import { DEMO_MEMBERS, seedWorkspaces } from './demo';
import { Entities, Members, Messages, Settings, Workspaces } from './entities';
import { locators } from './locators';
import { workspaceMemberships } from './memberships';
import { changeRequests } from './requests';
import { resolvers } from './resolvers';
import type { Context } from './context';

export const workspaces: Area<Context> = {
  name: 'workspaces',
  needs: [accounts],
  features: [
    {
      name: 'workspaces',
      resolvers,
      entities: [Workspaces, Members, Settings, Entities, Messages],
      locators,
      reactions: [vacateWorkspaces],
    },
    changeRequests,
    agentTokens,
  ],
  memberships: { workspace: workspaceMemberships },
  demoAccounts: DEMO_MEMBERS,
  seed: seedWorkspaces,
};

export type { Context, Services, Settings } from './context';
export { WORKSPACE_SETTINGS } from './settings';
