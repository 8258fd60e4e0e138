export type { Problem } from './entities';
