import { useCli } from '../support/cli';
import { outcome } from '../support/rooms';
import { eventually, useServer } from '../support/server';

// One story beside a running server: the tests build on each other.
const server = useServer();
const cli = useCli();

jest.setTimeout(300_000);

const keys = (command) =>
  cli.run(['keys', ...command.split(' ')], { env: { DATABASE_URL: server.databaseUrl } });
const listed = async (command) => JSON.parse((await keys(`${command} --json`)).stdout).keys;
const states = (list) => list.map(({ state }) => state);

test('a rotation gives two minutes of notice, and is on record', async () => {
  const started = Date.now();
  const [old, next] = await listed('rotate');

  expect(states([old, next])).toEqual(['signing', 'next']);
  expect(next.until).toBe(old.until);
  expect(Date.parse(old.until)).toBeGreaterThan(started + 119_000);
  expect(await server.events(`type = 'platform.rotateSigningKeys.approved'`)).toMatchObject([
    { data: { source: 'command line', after: '120' } },
  ]);
});

test("the running server refuses a retired key's tokens", async () => {
  const user = await server.account();
  const rotated = await listed('rotate --after 0');
  expect(states(rotated)).toEqual(['verifying', 'verifying', 'signing']);
  expect(await outcome(user.send('{ viewer { id } }'))).toBe('ok');

  expect(await listed(`retire ${rotated[0].id} ${rotated[1].id}`)).toEqual([rotated[2]]);

  await eventually(async () => expect((await user.send('{ viewer { id } }')).status).toBe(401));
});

test('retiring all keys makes a new one', async () => {
  const before = await keys('list');
  const after = await keys('retire --all');

  for (const { stdout } of [before, after]) expect(stdout).toMatch(/^[\da-f-]{36} {2}signing\n$/);
  expect(after.stdout).not.toBe(before.stdout);
});

test.each([
  ['retire', /^Give either the ids .* or --all.\n$/],
  ['retire nothing', /^No signing key has the id "nothing". Nothing was retired.\n$/],
  ['rotate --after soon', /^error: .*must be a whole number from 0 to 604800.\n$/],
])('usher keys %s fails with one line', async (command, line) => {
  expect(await keys(command)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(line) });
});
