import type { Feature } from '../../area';

export const passwordReset: Feature = { name: 'password-reset', resolvers: {} };
