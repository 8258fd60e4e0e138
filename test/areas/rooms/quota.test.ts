import { newRoom, outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import { atOnce, inStep, tally } from '../accounts/support';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));

const ROOM = { name: 'Interview', mode: 'PEER' };
const REACHED = 'CONFLICT/ROOM_QUOTA_REACHED';

beforeAll(async () => {
  await (await server.account('ADMIN')).did('updatePlatformSettings', { roomQuota: 2 });
});

test('of many rooms created at once on two replicas, the quota lets two through', async () => {
  const host = await server.account();
  const clients = [host, replica.client(host.token)];

  const answers = await atOnce(12, (n) => clients[n % 2].mutate('createRoom', ROOM));

  expect(tally(answers)).toEqual({ OK: 2, ROOM_QUOTA_REACHED: 10 });
  expect(answers.find(({ error }) => error).error.roomQuota).toBe(2);
});

test('finishing or deleting a room makes way for another, and leaving it does not', async () => {
  const host = await server.account();
  const [first, second] = [await newRoom(host), await newRoom(host)];
  const create = () => outcome(host.mutate('createRoom', ROOM));

  await host.did('leaveRoom', { roomId: first.roomId });
  expect(await create()).toBe(REACHED);
  await host.did('changeRoomPhase', { roomId: first.roomId, phase: 'FINISHED' });
  await host.did('deleteRoom', { roomId: second.roomId });
  expect([await create(), await create(), await create()]).toEqual(['ok', 'ok', REACHED]);
});

test("transfers that race with each other and with a creation stay within the heir's quota", async () => {
  const [heir, ...hosts] = await atOnce(4, () => server.account());
  await newRoom(heir);
  const rooms = await Promise.all(hosts.map((host) => newRoom(host)));
  for (const { inviteCode } of rooms) await heir.did('joinRoom', { inviteCode });

  const answers = await inStep(server, [heir, ...hosts], () => [
    heir.mutate('createRoom', ROOM),
    ...hosts.map((host, n) =>
      host.mutate('transferRoomOwnership', { roomId: rooms[n].roomId, userId: heir.id }),
    ),
  ]);

  expect(tally(answers)).toEqual({ OK: 1, ROOM_QUOTA_REACHED: 3 });
});
