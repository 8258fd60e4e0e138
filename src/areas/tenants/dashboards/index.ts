import type { Feature } from '../../area';

export const dashboards: Feature = { name: 'dashboards', resolvers: {} };
