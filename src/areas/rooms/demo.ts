import type { Act, DemoPart } from '../area';
import { callerId } from '../context';
import type { Context } from './context';
import { sendChatMessage } from './actions/chat';
import { editCode } from './actions/code';
import { joinRoom } from './actions/joining';
import { createRoom } from './actions/rooms';
import { Rooms, type Room } from './entities';

const NAME = 'Demo interview';

export const DEMO_PARTICIPANTS: readonly DemoPart[] = [
  { username: 'demo-interviewer', part: 'Host and INTERVIEWER of the demo room' },
  { username: 'demo-candidate', part: 'CANDIDATE in the demo room' },
  { username: 'demo-observer', part: 'OBSERVER in the demo room' },
];

const STARTER = `function reverseWords(sentence) {
  return sentence.split(' ').reverse().join(' ');
}

console.log(reverseWords(readline()));
`;

export async function seedRooms(act: Act<Context>): Promise<void> {
  const { id: roomId, inviteCode } = await act('demo-interviewer', 'createRoom', (context) =>
    createRoom(context, { name: NAME, mode: 'PEER' }),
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

/** For its host. Null if it was changed before a later area was switched on. */
export function findDemoRoom(context: Context): Promise<Room | null> {
  return context.db.findOneBy(Rooms, { name: NAME, hostId: callerId(context), status: 'WAITING' });
}
