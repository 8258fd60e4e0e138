import type { Feature } from '../../area';

export const sessions: Feature = { name: 'sessions', resolvers: {} };
