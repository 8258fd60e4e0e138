export type { ChangeRequest } from './entities';
