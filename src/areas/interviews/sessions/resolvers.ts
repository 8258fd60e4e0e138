import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Resolvers } from '../generated-resolvers';
import type { RoomRole } from '../../rooms/generated';
import { listHistory, SESSIONS } from './history';
import {
  loadSeatHolder,
  loadSession,
  loadSessionOfRoom,
  loadSnapshotOf,
  participants,
  snapshots,
  timeline,
} from './loaders';

export const resolvers: Resolvers = {
  Query: {
    session: (_, { id }, { db }) => loadSession(db, id),
    sessions: (_, page, context) =>
      listHistory(context, SESSIONS, { ...page, userId: callerId(context), isOwn: true }),
    allSessions: (_, args, context) => listHistory(context, SESSIONS, args),
  },
  Room: {
    session: ({ id }, _, { db }) => loadSessionOfRoom(db, id),
  },
  Session: {
    candidate: ({ id }, _, { db }) => loadSeatHolder(db, id, 'CANDIDATE'),
    interviewer: ({ id }, _, { db }) => loadSeatHolder(db, id, 'INTERVIEWER'),
    async myRole({ id }, _, context, info) {
      const { authorizer } = context.services;
      const [role] = await authorizer.roles(context, { scope: 'session', id, info });
      return (role as RoomRole | undefined) ?? null; // A session's roles are those of its room.
    },
    myCapabilities: ({ id }, _, context, info) =>
      context.services.authorizer.capabilities(context, { scope: 'session', id, info }),
    participants: ({ id }, page, { db }) => participants.page(db, id, page),
    timeline: ({ id }, page, { db }) => timeline.page(db, id, page),
    snapshots: ({ id }, page, { db }) => snapshots.page(db, id, page),
  },
  SessionParticipant: {
    user: ({ userId }, _, { db }) => loadUser(db, userId),
    wasKicked: ({ state }) => state === 'KICKED',
  },
  SessionEvent: {
    codingSeconds: ({ timerSeconds }) => Math.floor(timerSeconds),
    user: ({ userId }, _, { db }) => (userId ? loadUser(db, userId) : null),
    snapshot: (event, _, { db }) => loadSnapshotOf(db, event),
  },
};
