import type { Feature } from '../../area';

export const exercises: Feature = { name: 'exercises', resolvers: {} };
