import { followVersions } from '../../database/feed';
import { followNumbered } from '../../database/numbered-list';
import { topicOf } from '../context';
import type { Context } from './context';
import type { ChatMessage, Code, Room } from './entities';
import { chat, loadCode, loadRoom } from './loaders';

export function followRoom({ services, db }: Context, id: string): Promise<AsyncIterable<Room>> {
  return followVersions(services.notifications, topicOf('room', id), () => loadRoom(db, id));
}

export function followCode({ services, db }: Context, id: string): Promise<AsyncIterable<Code>> {
  return followVersions(services.notifications, topicOf('code', id), () => loadCode(db, id));
}

export async function followChat(
  { services, db }: Context,
  roomId: string,
): Promise<AsyncIterable<ChatMessage>> {
  return followNumbered(services.notifications, topicOf('chat', roomId), {
    after: await chat.last(db, roomId),
    numberOf: (message) => message.position,
    load: (limit, after) => chat.ascending(db, { parentId: roomId, limit, after }),
  });
}
