import type { Feature } from '../../area';
import { roomDeleting } from '../../rooms';
import type { Context } from '../context';
import { resolvers } from './resolvers';
import { keepWhiteboard, KeptWhiteboards } from './whiteboards';

export const training: Feature<Context> = {
  name: 'training',
  resolvers,
  givesWay: true,
  entities: [KeptWhiteboards],
  reactions: [roomDeleting.on(keepWhiteboard)],
};
