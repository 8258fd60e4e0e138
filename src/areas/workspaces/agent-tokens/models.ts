export type { AgentToken } from './entities';
