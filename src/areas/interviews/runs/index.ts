import type { Feature } from '../../area';

export const runs: Feature = { name: 'runs', resolvers: {} };
