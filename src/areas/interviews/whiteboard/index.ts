import type { Feature } from '../../area';
import { WhiteboardChanges } from './entities';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const whiteboard: Feature<Context> = {
  name: 'whiteboard',
  resolvers,
  entities: [WhiteboardChanges],
};

export type { Figure, Shape } from './entities';
export { whiteboardChanged } from './hooks';
export { loadAllShapes } from './loaders';
