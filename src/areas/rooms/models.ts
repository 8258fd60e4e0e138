export type { ChatMessage, Participant, Room, Room as RoomPreview } from './entities';
