import { accounts, listDemoAccounts } from '../../../src/areas/accounts';
import { rooms as roomsArea } from '../../../src/areas/rooms';
import { PASSWORD, TestServer, useServer } from '../../support/server';
import { login, refresh, VIEWER } from './support';

const demo = useServer({ isDemo: true });
const plain = useServer(() => ({ env: { DATABASE_URL: demo.databaseUrl } }));

const ACCOUNTS = '{ demoAccounts { username password } }';

test('each account that the demo lists signs in, and plays its part', async () => {
  const parts = {};
  for (const { username, password } of (await demo.client().data(ACCOUNTS)).demoAccounts) {
    const { accessToken } = (await login(demo, username, password)).data.login;
    const { viewer, rooms } = await demo
      .client(accessToken)
      .data('{ viewer { role } rooms { nodes { myRole } } }');
    parts[username] = [viewer.role, ...rooms.nodes.map(({ myRole }) => myRole)];
  }

  expect(parts).toMatchObject({
    'demo-interviewer': ['USER', 'INTERVIEWER'],
    'demo-candidate': ['USER', 'CANDIDATE'],
    'demo-observer': ['USER', 'OBSERVER'],
    'demo-stranger': ['USER'],
    'demo-admin': ['ADMIN'],
  });
});

test('an account is listed once, with its part in each area that is switched on', () => {
  const describedIn = (areas) =>
    listDemoAccounts(areas).map(({ username, description }) => `${username}: ${description}`);

  const labs = {
    ...roomsArea,
    demoAccounts: [{ username: 'demo-admin', part: 'HEAD of the lab' }],
  };

  expect(describedIn([accounts])).toContain('demo-observer: USER of the platform');
  expect(describedIn([accounts, roomsArea, labs])).toEqual([
    'demo-interviewer: Host and INTERVIEWER of the demo room',
    'demo-candidate: CANDIDATE in the demo room',
    'demo-observer: OBSERVER in the demo room',
    'demo-stranger: USER of the platform',
    'demo-admin: ADMIN of the platform; HEAD of the lab',
  ]);
});

test('a later start makes no demo data again', async () => {
  const made = () => demo.events(`data->>'source' = 'demo'`);
  const before = await made();

  const again = new TestServer();
  await again.start({ env: { DATABASE_URL: demo.databaseUrl }, isDemo: true });
  await again.stop();

  expect(before.map(({ type }) => type)).toContain('room.createRoom.approved');
  expect(await made()).toEqual(before);
});

test("a server that is no demo refuses a demo account's password and tokens", async () => {
  const { accessToken, refreshToken } = (await login(demo, 'demo-admin', 'usher-demo')).data.login;
  const refusal = { code: 'UNAUTHENTICATED', reason: 'DEMO_ACCOUNT' };

  expect((await login(plain, 'demo-admin', 'usher-demo')).error).toMatchObject(refusal);
  expect((await plain.client(accessToken).send(VIEWER)).error).toMatchObject(refusal);
  expect((await refresh(plain, refreshToken)).error).toMatchObject(refusal);
  expect(await plain.client().data(ACCOUNTS)).toEqual({ demoAccounts: [] });
});

describe('on a database where someone has a demo name', () => {
  const real = useServer();

  test('the demo does not start, and leaves nothing half made', async () => {
    const account = { username: 'demo-admin', email: 'ada@example.com', password: PASSWORD };
    await real.client().did('register', account);

    const start = new TestServer().start({ env: { DATABASE_URL: real.databaseUrl }, isDemo: true });

    await expect(start).rejects.toThrow('Cannot make the demo data: This username is taken.');
    expect(await real.sql('SELECT role FROM users')).toEqual([{ role: 'USER' }]);
  });
});
