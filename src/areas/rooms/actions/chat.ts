import { randomUUID } from 'node:crypto';
import { announce } from '../../../database/notifications';
import { callerId, topicOf, type Context } from '../../context';
import type { SendChatMessageInput } from '../../generated';
import { readInput, text } from '../../input';
import { countMessages } from '../chat-loaders';
import { ChatMessages, type ChatMessage } from '../entities';
import { messageSent } from '../hooks';
import { lockRoom } from './changes';

export async function sendChatMessage(
  context: Context,
  input: SendChatMessageInput,
): Promise<ChatMessage> {
  const { db, services } = context;
  const given = readInput({ text: text(services.settings.maxChatCharacters) }, input);
  const room = await lockRoom(context, input.roomId);
  const message: ChatMessage = {
    id: randomUUID(),
    roomId: room.id,
    position: (await countMessages(db, room.id)) + 1,
    authorId: callerId(context),
    text: given.text,
    sentAt: new Date(),
  };
  await db.insert(ChatMessages, message);
  await announce(db, topicOf('chat', room.id));
  await messageSent.run(context, message);
  return message;
}
