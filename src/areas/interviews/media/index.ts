import type { Feature } from '../../area';

export const media: Feature = { name: 'media', resolvers: {} };
