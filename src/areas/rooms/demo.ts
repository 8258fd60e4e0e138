import type { Act } from '../area';
import { sendChatMessage } from './actions/chat';
import { editCode } from './actions/code';
import { joinRoom } from './actions/joining';
import { createRoom } from './actions/rooms';

const STARTER = `function reverseWords(sentence) {
  return sentence.split(' ').reverse().join(' ');
}
`;

export async function seedRooms(act: Act): Promise<void> {
  const { id: roomId, inviteCode } = await act('demo-interviewer', 'createRoom', (context) =>
    createRoom(context, { name: 'Demo interview', mode: 'PEER' }),
  );
  for (const username of ['demo-candidate', 'demo-observer']) {
    await act(username, 'joinRoom', (context) => joinRoom(context, { inviteCode }));
  }
  await act('demo-interviewer', 'sendChatMessage', (context) =>
    sendChatMessage(context, { roomId, text: 'Welcome! Start whenever you are ready.' }),
  );
  await act('demo-candidate', 'editCode', (context) =>
    editCode(context, { roomId, text: STARTER }),
  );
}
