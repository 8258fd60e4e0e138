import type { Feature } from '../../area';
import { tellRooms } from './actions';
import { Exercises } from './entities';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const exercises: Feature<Context> = {
  name: 'exercises',
  resolvers,
  entities: [Exercises],
  reactions: [tellRooms],
};

export { changeRoomLanguage } from './actions';
export { loadExercise, loadRoomProblem } from './loaders';
