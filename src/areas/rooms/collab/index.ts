import type { Feature } from '../../area';
import type { Context } from '../context';
import { Tickets } from './entities';
import { resolvers } from './resolvers';
import { serveCollab } from './route';

export const collab: Feature<Context> = {
  name: 'collab',
  resolvers,
  givesWay: true,
  entities: [Tickets],
  routes: serveCollab,
};
