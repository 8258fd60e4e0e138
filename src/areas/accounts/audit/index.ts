import type { Feature } from '../../area';
import { resolvers } from './resolvers';

export const audit: Feature = { name: 'audit', resolvers };
