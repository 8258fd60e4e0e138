import type { Feature } from '../../area';

export const records: Feature = { name: 'records', resolvers: {} };
