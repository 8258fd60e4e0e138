export type { ApiKey } from './entities';
