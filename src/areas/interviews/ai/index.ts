import type { Feature } from '../../area';

export const ai: Feature = { name: 'ai', resolvers: {} };
