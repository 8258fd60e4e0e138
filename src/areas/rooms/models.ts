export type { ChatMessage, Room, Room as RoomPreview } from './entities';
export type { ListedParticipant as Participant } from './loaders';
