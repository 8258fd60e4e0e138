import { randomUUID } from 'node:crypto';
import { announce } from '../../../database/notifications';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { SendChatMessageInput } from '../generated';
import { readInput, text } from '../../input';
import { ChatMessages, type ChatMessage, type Room } from '../entities';
import { messageSent } from '../hooks';
import { chat } from '../loaders';
import { lockRoom } from './changes';

export async function sendChatMessage(
  context: Context,
  input: SendChatMessageInput,
): Promise<ChatMessage> {
  const given = readInput({ text: text(context.services.settings.maxChatCharacters) }, input);
  const room = await lockRoom(context, input.roomId);
  return storeChatMessage(context, room, { authorId: callerId(context), text: given.text });
}

/** Adds a message to the chat of a locked room. */
export async function storeChatMessage(
  context: Context,
  room: Room,
  content: Pick<ChatMessage, 'authorId' | 'text'>,
): Promise<ChatMessage> {
  const { db } = context;
  const message: ChatMessage = {
    ...content,
    id: randomUUID(),
    roomId: room.id,
    position: (await chat.last(db, room.id)) + 1,
    sentAt: new Date(),
  };
  await db.insert(ChatMessages, message);
  await announce(db, topicOf('chat', room.id));
  await messageSent.run(context, message);
  return message;
}
