import { staffedRoom } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();

const CHAT = 'subscription ($roomId: ID!) { chatMessageSent(roomId: $roomId) { text } }';

test('a kick ends a quiet subscription', async () => {
  const { roomId, host, observer } = await staffedRoom(server);
  const chat = observer.stream(CHAT, { roomId });
  await server.listening(`chat:${roomId}`);
  await host.did('sendChatMessage', { roomId, text: 'Hello' });
  expect(await chat.next()).toEqual({ data: { chatMessageSent: { text: 'Hello' } } });

  await host.did('kickParticipant', { roomId, userId: observer.id });

  expect(await chat.next()).toMatchObject({
    ended: true,
    error: { code: 'FORBIDDEN', reason: 'NOT_A_MEMBER' },
  });
  await server.listening(`chat:${roomId}`, 0);
});
