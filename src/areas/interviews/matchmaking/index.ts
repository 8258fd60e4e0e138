import { accountClosed } from '../../accounts';
import type { Feature } from '../../area';
import { roomChanged, roomDeleting } from '../../rooms';
import type { Context } from '../context';
import { endMatchOf } from './actions/answering';
import { removeClosedAccount } from './actions/entering';
import { expireMatch } from './actions/queue';
import { Entries, Matches } from './entities';
import { resolvers } from './resolvers';

export const matchmaking: Feature<Context> = {
  name: 'matchmaking',
  resolvers,
  givesWay: true,
  entities: [Entries, Matches],
  tasks: [expireMatch],
  reactions: [
    accountClosed.on(removeClosedAccount),
    roomDeleting.on(endMatchOf),
    roomChanged.on(async (context: Context, { after }) => {
      if (after.status === 'FINISHED') await endMatchOf(context, after);
    }),
  ],
};
