import type { Feature } from '../../area';
import { resolvers } from './resolvers';

export const administration: Feature = { name: 'room-administration', resolvers };
