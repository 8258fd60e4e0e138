import type { Feature } from '../../area';

export const rules: Feature = { name: 'rules', resolvers: {} };
