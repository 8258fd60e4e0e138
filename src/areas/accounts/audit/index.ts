import type { Feature } from '../../area';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const audit: Feature<Context> = { name: 'audit', resolvers };
