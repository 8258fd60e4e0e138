import type { Feature } from '../../area';

export const whiteboard: Feature = { name: 'whiteboard', resolvers: {} };
