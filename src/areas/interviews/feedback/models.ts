export type { Feedback } from './entities';
