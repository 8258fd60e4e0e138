import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DRIVE_SDL } from '../analysis/support/relations';
import { DRIVE } from '../relations/support/drive';
import { useCli } from '../support/cli';

const cli = useCli();
const usher = (line) => cli.run(line.split(' '));

const gateway = (claim) => `
accounts: false
developmentKey: key
policy: flat.yml
upstreams: [{ name: app, url: "http://127.0.0.1:9/graphql", schema: flat.graphql }]
facts: { room: { members: { claim: ${claim} } } }
`;

const CASES = `cases:
  - field: Query.read
    scopes:
      doc:
        id: 7
        links:
          folder:
            - { id: 2 }
            - { id: 3, links: { viewers: { id: design, roles: MEMBER } } }
    expect: allowed
  - { field: Query.read, caller: signedOut, scopes: { doc: { flags: published } }, expect: allowed }
`;

beforeAll(() => {
  const files = {
    'drive/policy.yml': JSON.stringify(DRIVE),
    'drive/app.graphql': DRIVE_SDL,
    'cases.yml': CASES,
    'misspelt.yml': CASES.replace('MEMBER', 'MEMBR'),
    'unknown-key.yml': CASES.replace('roles:', 'owner:'),
    'flat.yml': 'platform: { roles: { ADMIN: [] } }\nscopes: { room: { roles: { HOST: [] } } }',
    'flat.graphql': 'type Query { room(roomId: ID): Int @roomCapability }',
    'old.yml': gateway('rooms'),
    'new.yml': gateway('places'),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cli.folder, name)), { recursive: true });
    writeFileSync(join(cli.folder, name), content);
  }
});

test.each([
  [
    'Query.read --member doc:7.folder:3.viewers:design=MEMBER',
    0,
    'You are READER of doc 7, as VIEWER of folder 3, as MEMBER of team design.',
  ],
  [
    'Query.approve --member doc=REVIEWER --member doc.folder=EDITOR --flag doc:7=locked',
    1,
    'APPROVER of doc 7 is taken away by an "unless": doc 7 is locked.',
  ],
  ['Query.read --caller signedOut --flag doc.folder=open', 0, 'as folder #2 is open'],
  ['Query.read --flag doc.foldr=open', 2, 'no doc link "foldr". Did you mean "folder"?'],
  ['Query.read --flag doc:7=locked --member doc:8=AUTHOR', 2, 'The doc has two ids'],
  ['Query.read --flag doc.=locked', 2, 'Expected a scope'],
])('explain %s exits with %i', async (line, expected, message) => {
  const { code, stdout, stderr } = await usher(`explain --schema drive ${line}`);
  expect([code, stdout + stderr]).toEqual([expected, expect.stringContaining(message)]);
});

test('cases state links and flags, and a mistake among them has its line', async () => {
  expect((await usher('test --schema drive cases.yml')).stdout).toMatch('2 cases passed, 0 failed');
  expect((await usher('test --schema drive misspelt.yml')).stderr).toMatch(
    /misspelt.yml:9: .*no team role "MEMBR"/,
  );
  expect((await usher('test --schema drive unknown-key.yml')).stderr).toMatch(
    /unknown-key.yml:9: .*Unknown key "owner"/,
  );
});

test('the matrix shows heldBy, unless and guests in each format', async () => {
  const APPROVER =
    '`APPROVER` is held by `{ all: [REVIEWER, folder.EDITOR] }`; taken away by `AUTHOR` or `locked`.';
  const { stdout } = await usher('matrix --schema drive');
  expect(stdout).toContain(`\n${APPROVER}\nAll else in a \`doc\` is taken away by \`BLOCKED\`.`);
  expect(stdout).toContain('`MEMBER` is held by `subteams.MEMBER`.');
  expect(stdout).toContain('or `open`; open to guests.');
  expect((await usher('matrix --schema drive --markdown')).stdout).toContain(`\n- ${APPROVER}`);

  const { tables } = JSON.parse((await usher('matrix --schema drive --json')).stdout);
  expect(Object.keys(tables[0])).toEqual(['scope', 'columns', 'rows']);
  expect(tables.at(-1)).toMatchObject({ links: { folder: 'folder' }, unless: ['BLOCKED'] });
  expect(tables.at(-1).roles.at(-1)).toEqual({
    role: 'APPROVER',
    heldBy: ['{ all: [REVIEWER, folder.EDITOR] }'],
    unless: ['AUTHOR', 'locked'],
    guests: false,
  });
});

test('without accounts, the matrix has a column for a caller with no role', async () => {
  const { tables } = JSON.parse((await usher('matrix --config old.yml --json')).stdout);
  expect(tables[0].columns).toEqual(['signed out', 'signed in', 'ADMIN']);
});

test('diff counts another source of facts in usher.yml as widening', async () => {
  expect((await usher('diff old.yml old.yml')).code).toBe(0);
  expect(await usher('diff old.yml new.yml')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('gains what rests on facts.room.members'),
  });
});
