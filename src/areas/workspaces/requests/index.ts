import type { Feature } from '../../area';
import { ChangeRequests } from './entities';
import { locators } from './locators';
import { resolvers } from './resolvers';
import { permissionValidator } from './tasks';

export const changeRequests: Feature = {
  name: 'change-requests',
  resolvers,
  entities: [ChangeRequests],
  tasks: [permissionValidator],
  locators,
};
