import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { createClient } from 'graphql-sse';
import { packagePath } from '../../src/files/package-root';
import { Client } from '../support/client';
import { createTestDatabase, execute } from '../support/database';

const read = (...path) => readFileSync(packagePath(...path), 'utf8');
const blocks = [...read('docs', 'tutorial-drive.md').matchAll(/^```(\w+)\n([^]*?)^```$/gm)];
const blocksIn = (...languages) =>
  blocks.flatMap(([, language, code]) => (languages.includes(language) ? [code] : []));
// The first command builds, for which running from the sources stands in.
const [, START, ...COMMANDS] = blocksIn('sh');

let database, server, closed, origin, ada, bob, eve, guest;

beforeAll(async () => {
  database = await createTestDatabase();
  const NODE_OPTIONS = `--require "${packagePath('test/support/package-from-source.js')}"`;
  const env = { PATH: process.env.PATH, PORT: '0', DATABASE_URL: database.url, NODE_OPTIONS };
  server = spawn('sh', ['-c', `exec ${START.replace('&', '')}`], { cwd: packagePath(), env });
  closed = once(server, 'close');
  let printed = '';
  origin = await new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => (printed += chunk));
    server.stdout.on('data', (chunk) => resolve(/(http:\S+)\/graphql/.exec(chunk)[1]));
    void closed.then(() => reject(new Error(`The example ended:\n${printed}`)));
  });
  [ada, bob, eve, guest] = ['ada', 'bob', 'eve', undefined].map((name) => new Client(origin, name));
});

beforeEach(() =>
  execute(
    database.url,
    `drop schema public cascade; create schema public; ${read('examples/drive/database.sql')}`,
  ),
);

afterAll(async () => {
  server?.kill();
  await closed;
  await database?.drop();
});

const idsFor = async (caller, args = '') =>
  (await caller.data(`{ docs${args} { id } }`)).docs.map(({ id }) => id).join();
const change = (caller, field) => caller.data(`mutation { ${field} }`);
const MOVE = 'moveFolder(folderId: "launch", parentId: "private")';
const REMOVE = 'removeMember(teamId: "interns", userId: "bob")';

describe('the tutorial', () => {
  it('prints what it shows', async () => {
    const script = COMMANDS.join('').replaceAll('http://127.0.0.1:4002', origin);
    const { stdout } = await promisify(execFile)('sh', ['-ec', script]);
    const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const shown = blocksIn('text').join('').trim().split('\n');
    expect(stdout.trim().split('\n')).toEqual(
      shown.map((line) => expect.stringMatching(`^${line.split('…').map(literally).join('.*')}$`)),
    );
  });

  it('quotes the example as it is', () => {
    const unindented = (text) => text.replace(/^ +/gm, '');
    const files = readdirSync(packagePath('examples/drive')).map((name) =>
      read('examples/drive', name),
    );
    for (const code of blocksIn('yaml', 'js', 'graphql')) {
      expect(unindented(files.join('\n'))).toContain(unindented(code));
    }
  });
});

it('lists for each caller the documents that they can open, a full page at a time', async () => {
  await change(ada, 'shareDoc(docId: 2, userId: "bob", role: BLOCKED)');
  await change(ada, 'shareDoc(docId: 4, userId: "eve", role: READER)');
  const each = `{ ${[1, 2, 3, 4].map((id) => `d${id}: doc(docId: ${id}) { id }`)} }`;
  for (const [caller, ids] of [
    [ada, '1,2,3,4'],
    [bob, '1,3'],
    [eve, '2,4'],
    [guest, '2'],
  ]) {
    const opened = Object.values<{ id }>((await caller.send(each)).data).flatMap(
      (doc) => doc?.id ?? [],
    );
    expect([await idsFor(caller), opened.join()]).toEqual([ids, ids]);
  }
  expect(await idsFor(bob, '(first: 1, after: 1)')).toBe('3');
});

it.each(['first: -1', 'first: 0', 'first: 101', 'after: "x"', 'after: ""', 'after: 2147483648'])(
  'names the argument at fault in docs(%s)',
  async (argument) => {
    const { error, errors } = await bob.send(`{ docs(${argument}) { id } }`);
    expect(error.code).toBe('BAD_USER_INPUT');
    expect(errors[0].message).toContain(`"${argument.split(':')[0]}" must be`);
  },
);

it('shares a folder with a team, to read or to edit', async () => {
  const edit = async () =>
    (await eve.send('mutation { editDoc(docId: 4, body: "x") { id } }')).error?.reason;
  await change(ada, 'addMember(teamId: "interns", userId: "eve")');
  expect(await edit()).toBe('NOT_A_MEMBER');
  await change(ada, 'shareFolder(folderId: "private", teamId: "design")');
  expect(await edit()).toBe('MISSING_CAPABILITY');
  await change(ada, 'shareFolder(folderId: "private", teamId: "design", canEdit: true)');
  expect(await edit()).toBeUndefined();
});

it('shows a new document to guests once it is published', async () => {
  await change(bob, 'createDoc(folderId: "launch", title: "Poster") { id }');
  expect(await idsFor(guest)).toBe('2');
  await change(ada, 'publishDoc(docId: 5) { id }');
  expect(await idsFor(guest)).toBe('2,5');
});

it.each([
  MOVE,
  REMOVE,
  'publishDoc(docId: 1) { id }',
  'shareDoc(docId: 1, userId: "eve", role: READER)',
  'shareFolder(folderId: "plans", teamId: "interns")',
  'createDoc(folderId: "private", title: "x") { id }',
  'editDoc(docId: "01", body: "x") { id }',
])('refuses an editor %s', async (field) => {
  expect((await bob.send(`mutation { ${field} }`)).error.code).toBe('FORBIDDEN');
});

describe('a loss of access holds', () => {
  const edit = (body) => `editDoc(docId: 1, body: "${body}") { body }`;

  it('from the mutation field after leaving a team', async () => {
    const leave = 'leaveTeam(teamId: "interns")';
    const { data, errors } = await bob.send(
      `mutation { a: ${edit('a')} ${leave} b: ${edit('b')} }`,
    );
    expect(data).toEqual({ a: { body: 'a' }, leaveTeam: true, b: null });
    expect(errors).toMatchObject([{ path: ['b'], extensions: { code: 'FORBIDDEN' } }]);
  });

  it('from the mutation field after moving a folder', async () => {
    const roles = `('plans', 'eve', 'MANAGER'), ('private', 'eve', 'EDITOR')`;
    await execute(database.url, `insert into folder_members values ${roles}`);
    const publish = 'publishDoc(docId: 1) { id }';
    const { data, errors } = await eve.send(`mutation { a: ${publish} ${MOVE} b: ${publish} }`);
    expect(data).toEqual({ a: { id: '1' }, moveFolder: true, b: null });
    expect(errors).toMatchObject([{ path: ['b'], extensions: { reason: 'MISSING_CAPABILITY' } }]);
  });

  it.each([REMOVE, MOVE, 'shareDoc(docId: 1, userId: "bob", role: BLOCKED)'])(
    'from the subscription event after %s',
    async (field) => {
      const client = createClient({
        url: `${origin}/graphql`,
        headers: { authorization: 'Bearer bob' },
        retryAttempts: 0,
      });
      const events = client.iterate({ query: 'subscription { docEdited(docId: 1) { body } }' });
      // Nothing tells when the server has begun to listen, so the edit is repeated until it is heard.
      let heard;
      void events.next().then(({ value }) => (heard = value));
      while (!heard) await change(ada, edit('before'));
      expect(heard).toEqual({ data: { docEdited: { body: 'before' } } });

      await change(ada, `${field} ${edit('after')}`);
      const rest = [];
      for await (const event of events) rest.push(event);
      client.dispose();
      expect(rest.at(-1).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
      expect(JSON.stringify(rest)).not.toContain('"after"');
    },
  );
});
