import { DEFAULT_CONFIG } from '../../../src/server/config';
import { outcome } from '../../support/rooms';
import { PASSWORD, useServer } from '../../support/server';
import { login } from './support';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));
const closedByFile = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl },
  config: { ...DEFAULT_CONFIG, registration: false },
}));

const FIELDS = '{ isRegistrationClosed roomQuota }';
const READ = `{ platformSettings ${FIELDS} }`;
const OFF = { isRegistrationClosed: false, roomQuota: null };

let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));
afterEach(() => update(OFF));

async function update(input) {
  return (await admin.did('updatePlatformSettings', input, `settings ${FIELDS}`)).settings;
}

test('both settings are off at first, and a USER cannot read them', async () => {
  expect(await admin.data(READ)).toEqual({ platformSettings: OFF });
  expect(await outcome((await server.account()).send(READ))).toBe('FORBIDDEN/MISSING_CAPABILITY');
});

test('what is left out stays, and null removes the quota', async () => {
  await update({ roomQuota: 3 });

  expect(await update({ isRegistrationClosed: true })).toEqual({
    isRegistrationClosed: true,
    roomQuota: 3,
  });
  expect(await update({ roomQuota: null })).toEqual({
    isRegistrationClosed: true,
    roomQuota: null,
  });
});

test.each([{ roomQuota: -1 }, { isRegistrationClosed: null }])('%j is bad input', async (input) => {
  const { error } = await admin.mutate('updatePlatformSettings', input);

  expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field: Object.keys(input)[0] });
});

test('closed registration holds on every replica, and leaves signing in alone', async () => {
  const ada = { email: 'ada@example.com', username: 'ada', password: PASSWORD };
  const register = () => outcome(replica.client().mutate('register', ada));

  await update({ isRegistrationClosed: true });
  expect(await register()).toBe('FORBIDDEN/REGISTRATION_CLOSED');
  expect(await outcome(login(replica, admin.email))).toBe('ok');

  await update({ isRegistrationClosed: false });
  expect(await register()).toBe('ok');
});

test('an admin sees that usher.yml has closed registration, and cannot open it', async () => {
  const there = closedByFile.client(admin.token);

  expect((await there.data(READ)).platformSettings.isRegistrationClosed).toBe(true);
  expect(await outcome(there.mutate('updatePlatformSettings', OFF))).toBe(
    'CONFLICT/CLOSED_BY_OPERATOR',
  );
});
