import type { Feature } from '../../area';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const administration: Feature<Context> = { name: 'administration', resolvers };
