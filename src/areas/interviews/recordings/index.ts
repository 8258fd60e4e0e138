import type { Feature } from '../../area';

export const recordings: Feature = { name: 'recordings', resolvers: {} };
