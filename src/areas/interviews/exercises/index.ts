import type { Feature } from '../../area';
import { tellRooms } from './actions';
import { Exercises } from './entities';
import { resolvers } from './resolvers';

export const exercises: Feature = {
  name: 'exercises',
  resolvers,
  entities: [Exercises],
  reactions: [tellRooms],
};

export { loadExercise, loadRoomProblem } from './loaders';
