import type { Feature } from '../../area';
import { roomChanged, roomDeleting } from '../../rooms';
import { happened } from '../happenings';
import { recordHappening } from './actions/happenings';
import { interruptSession, recordRoomChange } from './actions/sessions';
import {
  CodeSnapshots,
  Preparations,
  SessionEvents,
  SessionParticipants,
  Sessions,
} from './entities';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const sessions: Feature<Context> = {
  name: 'sessions',
  resolvers,
  entities: [Sessions, SessionParticipants, SessionEvents, CodeSnapshots, Preparations],
  reactions: [
    roomChanged.on(recordRoomChange),
    roomDeleting.on(interruptSession),
    happened.on(recordHappening),
  ],
};

export {
  SessionEvents,
  Sessions,
  type Session,
  type SessionEvent,
  type SessionProblem,
} from './entities';
export { listHistory, selectHistory, type Listing } from './history';
export { loadSeatHolder, loadSeats, loadSession, loadSessionOfRoom } from './loaders';
export { sessionMemberships } from './memberships';
