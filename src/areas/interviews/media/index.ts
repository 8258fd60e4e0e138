import type { Feature } from '../../area';
import { roomChanged, roomDeleting } from '../../rooms';
import { Calls } from './entities';
import { resolvers } from './resolvers';
import { checkCall, checkCallNow } from './tasks';
import type { Context } from '../context';

export const media: Feature<Context> = {
  name: 'media',
  resolvers,
  entities: [Calls],
  tasks: [checkCall],
  reactions: [
    // Also a ban or a deletion, which takes the account out of its rooms.
    roomChanged.on(({ db }, { after }) => checkCallNow(db, after.id)),
    roomDeleting.on(({ db }, room) => checkCallNow(db, room.id)),
  ],
};
