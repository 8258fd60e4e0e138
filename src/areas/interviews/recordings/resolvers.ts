import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { setConsent } from './actions/consent';
import { startRecording } from './actions/starting';
import { stopRecording } from './actions/stopping';
import { listEvents, loadChange, loadRecordedMessage } from './event-loaders';
import { findRecording, hasConsented, isBeingRecorded, listRecordings } from './loaders';

export const resolvers: Resolvers = {
  Query: {
    recording: (_, args, { db }) => findRecording(db, args),
  },
  Mutation: {
    consentToRecording: async (_, { input }, context) => ({
      room: await setConsent(context, input.roomId, true),
    }),
    withdrawRecordingConsent: async (_, { input }, context) => ({
      room: await setConsent(context, input.roomId, false),
    }),
    startRecording: async (_, { input }, context) => ({
      recording: await startRecording(context, input.roomId),
    }),
    stopRecording: async (_, { input }, context) => ({
      recording: await stopRecording(context, input.roomId),
    }),
  },
  Room: {
    isBeingRecorded: ({ id }, _, { db }) => isBeingRecorded(db, id),
    recordings: ({ id }, page, { db }) => listRecordings(db, id, page),
  },
  RoomPreview: {
    isBeingRecorded: ({ id }, _, { db }) => isBeingRecorded(db, id),
  },
  Participant: {
    hasConsentedToRecording: ({ roomId, userId }, _, { db }) =>
      hasConsented(db, { roomId, userId }),
  },
  Recording: {
    startedBy: ({ startedById }, _, { db }) => loadUser(db, startedById),
    events: ({ id }, page, { db }) => listEvents(db, id, page),
  },
  RecordingEvent: {
    author: ({ authorId }, _, { db }) => (authorId ? loadUser(db, authorId) : null),
    change: (event, _, { db }) => loadChange(db, event),
  },
  RecordedChange: {
    __resolveType: ({ type }) => type,
  },
  RecordedMessage: {
    async author({ messageId }, _, { db }) {
      const { authorId } = await loadRecordedMessage(db, messageId);
      return authorId ? loadUser(db, authorId) : null;
    },
    text: async ({ messageId }, _, { db }) => (await loadRecordedMessage(db, messageId)).text,
    sentAt: async ({ messageId }, _, { db }) => (await loadRecordedMessage(db, messageId)).sentAt,
  },
};
