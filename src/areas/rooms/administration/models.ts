export type { Room as RoomSummary } from '../entities';
