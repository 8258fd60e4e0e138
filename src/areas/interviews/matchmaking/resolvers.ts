import { followVersions } from '../../../database/feed';
import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import { loadRoom } from '../../rooms';
import type { Context } from '../context';
import type { Resolvers } from '../generated-resolvers';
import { acceptMatch, declineMatch } from './actions/answering';
import { enterMatchmaking, leaveQueue } from './actions/entering';
import { topicOfEntry } from './actions/queue';
import { loadMatchmaking } from './loaders';
import type { Matchmaking } from './models';

async function after(
  action: Promise<void>,
  context: Context,
): Promise<{ matchmaking: Matchmaking }> {
  await action;
  return { matchmaking: await loadMatchmaking(context.db, callerId(context)) };
}

export const resolvers: Resolvers = {
  Mutation: {
    enterMatchmaking: (_, { input }, context) => after(enterMatchmaking(context, input), context),
    cancelMatchmaking: (_, __, context) => after(leaveQueue(context, callerId(context)), context),
    acceptMatch: (_, { input }, context) => after(acceptMatch(context, input.matchId), context),
    declineMatch: (_, { input }, context) => after(declineMatch(context, input.matchId), context),
  },
  Subscription: {
    matchmakingChanged: {
      subscribe(_, __, context) {
        const userId = callerId(context);
        const load = (): Promise<Matchmaking> => loadMatchmaking(context.db, userId);
        return followVersions(context.services.notifications, topicOfEntry(userId), load);
      },
      resolve: (matchmaking: Matchmaking) => matchmaking,
    },
  },
  Viewer: {
    matchmaking: ({ id }, _, { db }) => loadMatchmaking(db, id),
  },
  MatchmakingMatch: {
    opponent: ({ opponentId }, _, { db }) => loadUser(db, opponentId),
    room: ({ roomId }, _, { db }) => (roomId === null ? null : loadRoom(db, roomId)),
  },
};
