import { accountClosed } from '../../accounts';
import type { Feature } from '../../area';
import { roomChanged, roomDeleting } from '../../rooms';
import { checkCallsOf } from './actions';
import { Calls } from './entities';
import { resolvers } from './resolvers';
import { checkCall, checkCallNow } from './tasks';

export const media: Feature = {
  name: 'media',
  resolvers,
  entities: [Calls],
  tasks: [checkCall],
  reactions: [
    roomChanged.on(({ db }, { after }) => checkCallNow(db, after.id)),
    roomDeleting.on(({ db }, room) => checkCallNow(db, room.id)),
    accountClosed.on((context, { user }) => checkCallsOf(context, user.id)),
  ],
};
