export type { CodeSnapshot, Session, SessionEvent, SessionParticipant } from './entities';
