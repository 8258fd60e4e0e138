import { setTimeout as sleep } from 'node:timers/promises';

export const say = (client, roomId: string, text: string) =>
  client.mutate('sendChatMessage', { roomId, text });

/**
 * Subscribes to a room's chat, and returns once messages arrive. The result gives the next text,
 * or the reason for which the subscription ended.
 */
export async function followChat(listener, roomId: string, speaker = listener) {
  const stream = listener.stream(`subscription { chatMessageSent(roomId: "${roomId}") { text } }`);
  const PROBE = 'Can you hear me?';
  const first = stream.next();
  do await speaker.did('sendChatMessage', { roomId, text: PROBE });
  while (!(await Promise.race([first, sleep(100)])));
  expect(await first).toEqual({ data: { chatMessageSent: { text: PROBE } } });

  return async function hear() {
    const { data, error, errors } = await stream.next();
    const heard = data?.chatMessageSent.text ?? error?.reason ?? `Closed with ${errors?.code}`;
    return heard === PROBE ? hear() : heard;
  };
}
