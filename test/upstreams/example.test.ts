import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { readConfig } from '../../src/server/config';
import { Client } from '../support/client';
import { eventually, TestServer } from '../support/server';

const usher = new TestServer();
let service, notesUrl, owner, guest, projectId;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

beforeAll(async () => {
  const PORT = await freePort();
  service = spawn(process.execPath, [join(__dirname, 'released-example', 'service.mjs')], {
    env: { NOTES_PORT: '0', USHER_URL: `http://127.0.0.1:${PORT}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  [notesUrl] = /http\S+/.exec(String(await once(service.stdout, 'data')));
  const config = readConfig(join(__dirname, 'released-example', 'usher.yml'));
  const upstreams = [{ ...config.upstreams[0], url: notesUrl }];
  await usher.start({ env: { PORT }, config: { ...config, upstreams } });

  [owner, guest] = [await usher.account(), await usher.account()];
  projectId = (await owner.data('mutation { createProject(name: "Plans") { id } }')).createProject
    .id;
});

afterAll(async () => {
  service.kill();
  await usher.stop();
});

const addNote = () =>
  `mutation { addNote(projectId: "${projectId}", title: "T", draft: "D") { id } }`;
const setGuest = (role) =>
  owner.data(
    `mutation { setMember(projectId: "${projectId}", userId: "${guest.id}", role: ${role}) }`,
  );

it('starts without warnings, and without rooms', () => {
  expect(usher.logs.filter(({ level }) => level === 40 || level === 'warn')).toEqual([]);
  expect(usher.server.core.schema.getType('Room')).toBeUndefined();
});

it('lets a reader read all but drafts, and a stranger nothing', async () => {
  const { id } = (await owner.data(addNote())).addNote;
  const read = `{ note(id: "${id}") { title draft } }`;
  expect(await owner.data(read)).toEqual({ note: { title: 'T', draft: 'D' } });
  expect(await guest.send(read)).toMatchObject({
    data: { note: null },
    error: { reason: 'NOT_A_MEMBER' },
  });

  await setGuest('READER');
  expect((await guest.send(read)).data).toEqual({ note: { title: 'T', draft: null } });
  expect(await guest.send(addNote())).toMatchObject({
    status: 403,
    error: { capability: 'note:write' },
  });
});

it('streams new notes to a member', async () => {
  const stream = owner.stream(`subscription { noteAdded(projectId: "${projectId}") { title } }`);
  let received;
  void stream.next().then((result) => (received = result));
  await eventually(async () => {
    await owner.data(addNote());
    expect(received).toEqual({ data: { noteAdded: { title: 'T' } } });
  });
});

it("refuses a caller who goes around Usher, even with Usher's access token", async () => {
  for (const token of [undefined, owner.token]) {
    const direct = new Client(new URL(notesUrl).origin, token);
    expect((await direct.send('{ note(id: "n1") { title } }')).status).toBe(401);
  }
});

it('gives SERVICE_UNAVAILABLE on both transports once the service is gone', async () => {
  service.kill();
  await once(service, 'exit');
  const { status, data, error } = await owner.send('{ note(id: "n1") { id } viewer { id } }');
  expect([status, data, error.code]).toEqual([
    200,
    { note: null, viewer: { id: owner.id } },
    'SERVICE_UNAVAILABLE',
  ]);
  const stream = owner.stream(`subscription { noteAdded(projectId: "${projectId}") { id } }`);
  expect((await stream.next()).error.code).toBe('SERVICE_UNAVAILABLE');
});
