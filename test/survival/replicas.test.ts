import { migrations } from '../../migrations';
import { newRoom, outcome, staffedRoom } from '../support/rooms';
import { followChat, say } from './support/chat';
import { complaintsOf, TIMEOUT_MS, useDeployment } from './support/deployment';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();
let first, second;
beforeAll(async () => {
  [first, second] = await Promise.all([deployment.serve(), deployment.serve()]);
});

test('two processes that start at once on an empty database migrate it once', async () => {
  expect(await deployment.sql('SELECT FROM migrations')).toHaveLength(migrations.length);
  expect(await deployment.sql('SELECT FROM signing_keys')).toHaveLength(1);
  expect([first, second].flatMap(complaintsOf)).toEqual([]);
});

test("each accepts the other's tokens, and delivers the other's events in order", async () => {
  const [host, guest] = await Promise.all([first.account(), second.account()]);
  const { roomId, inviteCode } = await newRoom(host);
  await guest.did('joinRoom', { inviteCode });
  const hostHears = await followChat(second.client(host.token), roomId);
  const guestHears = await followChat(first.client(guest.token), roomId);

  for (let i = 0; i < 10; i++) {
    await say(i % 2 ? host : guest, roomId, `Message ${i}`);
    expect([await hostHears(), await guestHears()]).toEqual([`Message ${i}`, `Message ${i}`]);
  }
});

test('a burst that is spread over both gets one allowance', async () => {
  const { token } = await first.account();
  const guesses = await Promise.all(
    Array.from({ length: 30 }, (_, i) =>
      (i % 2 ? first : second).client(token).mutate('joinRoom', { inviteCode: 'AAAAAA' }),
    ),
  );
  expect(guesses.filter(({ status }) => status === 200)).toHaveLength(10);
  expect(guesses.filter(({ status }) => status === 429)).toHaveLength(20);
});

test('a kick on one ends the subscription on the other, though the room is quiet', async () => {
  const { roomId, host, observer } = await staffedRoom(first);
  const elsewhere = second.client(observer.token);
  const hear = await followChat(elsewhere, roomId, host);

  await host.did('kickParticipant', { roomId, userId: observer.id });

  expect(await outcome(say(elsewhere, roomId, 'Still here?'))).toBe('FORBIDDEN/NOT_A_MEMBER');
  expect(await hear()).toBe('NOT_A_MEMBER');
});
