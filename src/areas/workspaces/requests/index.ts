import type { Feature } from '../../area';
import { ChangeRequests } from './entities';
import { locators } from './locators';
import { resolvers } from './resolvers';
import { permissionValidator } from './tasks';
import type { Context } from '../context';

export const changeRequests: Feature<Context> = {
  name: 'change-requests',
  resolvers,
  entities: [ChangeRequests],
  tasks: [permissionValidator],
  locators,
};
