import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCli } from '../support/cli';
import { deadUrl, useMockService } from '../support/mock-service';

const cli = useCli();
const [notes, tags] = [useMockService(), useMockService()];

const NOTES = `type Query { note(id: ID!): Note, members(user: ID!): [Member] }
  type Note { projectId: ID, title: String }
  type Member { id: ID, role: String }`;
const GUARDED = `type Query {
  note(id: ID!): Note @authenticated
}

# Members only.
type Note @projectCapability {
  projectId: ID
  title: String
}
`;
const config = (tagsUrl) => `accounts: false
policy: ./policy.yml
developmentKey: ./key
upstreams:
  - name: notes
    url: ${notes.url}
    schema: ./notes.graphql
  - name: tags
    url: ${tagsUrl}
    schema: ./tags.graphql
    headers: { x-secret: "\${SECRET}" }
facts:
  project:
    members:
      upstream: notes
      query: 'query ($userId: ID!) { members(user: $userId) { id role } }'
      rows: members
`;

let cwd;
const write = (name, text) => writeFileSync(join(cwd, name), text);
const files = () =>
  Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
const pull = (...args) => cli.run(['pull', ...args], { cwd, env: { SECRET: 'swordfish' } });

beforeEach(() => {
  cwd = mkdtempSync(join(cli.folder, 'gateway-'));
  notes.serve(NOTES);
  tags.serve('type Query { tags: [String] }');
  write('usher.yml', config(tags.url));
  write('policy.yml', 'scopes: { project: { roles: { READER: [read] } } }');
  write('notes.graphql', GUARDED);
  write('notes.graphql.lock', NOTES);
  write('tags.graphql', 'type Query { tags: [String] @public }');
});

it('finds no drift where no service has changed, and sends each its own headers', async () => {
  expect(await pull('--check')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('notes.graphql is up to date'),
  });
  expect([notes, tags].map(({ requests }) => requests[0].headers['x-secret'])).toEqual([
    undefined,
    'swordfish',
  ]);
});

it('reports drift with --check, and writes only without it', async () => {
  notes.serve(`${NOTES} extend type Query { archive: [Note] }`);
  const before = files();
  const checked = await pull('--check');
  expect([checked.code, files()]).toEqual([1, before]);
  expect(checked.stdout).toMatch(
    /\+ Query.archive: has no rule[^]*\nnotes.graphql:3: error FIELD_WITHOUT_RULE/,
  );

  expect((await pull()).code).toBe(0);
  expect(files()['notes.graphql']).toBe(GUARDED.replace('}', '  archive: [Note]\n}'));
  expect((await pull('--check')).code).toBe(0);
});

it('says what a guard and a facts query have lost', async () => {
  notes.serve(NOTES.replace('projectId', 'teamId').replace('role', 'rank'));
  const { stdout } = await pull();
  expect(stdout).toMatch(/^notes.graphql:6: error MISSING_ID_PATH: Note/m);
  expect(stdout).toMatch(/^usher.yml:16: error .*Cannot query field "role" on type "Member"/m);
});

it('exposes nothing of a file that has no record, and then follows its service', async () => {
  tags.serve('type Query { tags: [String], secrets: [String] }');
  expect((await pull()).stdout).toContain('! Query.secrets: not exposed');
  tags.serve('type Query { tags: [String], secrets: [String], count: Int }');
  await pull();
  expect(files()['tags.graphql']).toBe('type Query { tags: [String] @public, count: Int }\n');
});

it('keeps the line breaks of a file from Windows', async () => {
  write('notes.graphql', GUARDED.replaceAll('\n', '\r\n'));
  notes.serve(NOTES.replace(', title: String', ''));
  await pull();
  expect(files()['notes.graphql']).toBe(
    GUARDED.replace('  title: String\n', '').replaceAll('\n', '\r\n'),
  );
});

it('takes a file in place of a service that does not answer introspection', async () => {
  write('export.graphql', NOTES.replace('title', 'heading'));
  const { stdout } = await pull('--upstream', 'notes', '--from', 'export.graphql', '--json');
  expect(JSON.parse(stdout).upstreams[0].changes).toEqual([
    { kind: 'new', coordinate: 'Note.heading', detail: 'falls under @projectCapability on Note' },
    { kind: 'gone', coordinate: 'Note.title' },
  ]);
  expect(notes.requests).toEqual([]);
});

it.each([
  [
    'is dead',
    async () => write('usher.yml', config(await deadUrl())),
    /cannot be reached.*correct "url"/,
  ],
  [
    'refuses',
    () => (tags.intercept = () => [403, { errors: [{ message: 'Wrong secret swordfish' }] }]),
    /refuses introspection \(403\): "Wrong secret \[redacted]".*--from/,
  ],
])(
  "changes no file when one service %s, and gives that service's line",
  async (_, fail, message) => {
    notes.serve(`${NOTES} extend type Note { color: String }`);
    await fail();
    const before = files();
    const { code, stderr } = await pull();
    expect([code, files()]).toEqual([2, before]);
    expect(stderr).toMatch(/^usher.yml:9: error UPSTREAM_UNAVAILABLE: tags: /);
    expect(stderr).toMatch(message);
  },
);
