import { follow, followVersions } from '../../database/feed';
import { topicOf, type Context } from '../context';
import { countMessages, loadLaterMessages } from './chat-loaders';
import type { ChatMessage, Code, Room } from './entities';
import { loadCode, loadRoom } from './loaders';

const MESSAGES_AT_ONCE = 100;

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
  let after = await countMessages(db, roomId);
  return follow(services.notifications, topicOf('chat', roomId), async (again) => {
    const messages = await loadLaterMessages(db, { roomId, limit: MESSAGES_AT_ONCE, after });
    after = messages.at(-1)?.position ?? after;
    if (messages.length === MESSAGES_AT_ONCE) again();
    return messages;
  });
}
