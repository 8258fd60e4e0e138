import { join } from 'node:path';
import { useCli } from '../support/cli';
import { writeFiles } from './support';

const cli = useCli();
const usher = (line) => cli.run(line.split(' '));

const policy = (guest) => `
platform: { roles: { USER: [post] } }
scopes:
  project: { roles: { GUEST: [${guest}], "A|B": [read, write] } }
`;
const SDL = `type Query {
  save(projectId: ID): Int @needs(capability: "post") @projectCapability(capability: "write")
}`;
const RENAME = '--rename requires=needs';

beforeAll(() => {
  const files = {
    'old/policy.yml': policy('read'),
    'old/app.graphql': SDL,
    'new/policy.yml': policy('read, write'),
    'new/app.graphql': SDL,
    'open.graphql': 'type Query {\n  secret: Int\n}',
    'by-id.graphql': 'type Query {\n  file(id: ID): Int @authenticated\n}',
    'accounts.yml': 'areas: []',
    'rooms.yml': 'areas: [rooms]',
    'cases.yml': 'cases:\n  - { field: Query.save, roles: USER, expect: allowed }',
  };
  writeFiles(cli.folder, files);
});

test('the built-in schema passes its cases', async () => {
  const result = await cli.run(['test', join(__dirname, '../../schema/cases.yml')]);
  expect(result).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\d\d+ cases passed, 0 failed/),
    stderr: '',
  });
});

test('a failed case is explained, and exits with 1', async () => {
  const { code, stdout } = await usher(`test cases.yml --schema old ${RENAME}`);
  expect(code).toBe(1);
  expect(stdout).toContain('cases.yml:2: Query.save: expected allowed');
  expect(stdout).toContain('FAIL  Query.save requires the project capability `write`');
});

test('check exits with 1 on a finding, and gives its place', async () => {
  const { code, stdout } = await usher(
    'check --schema open.graphql --policy old/policy.yml --json',
  );
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    problems: [{ code: 'FIELD_WITHOUT_RULE', place: { file: 'open.graphql', line: 2 } }],
  });
});

test.each([
  ['--strict', 0, /by-id.graphql:2: warning ID_WITHOUT_GUARD[^]*1 warning \(1 as advice\)/],
  ['--strict-advice', 1, /ID_WITHOUT_GUARD/],
  ['--no-advice', 0, /^Checked 1 field: 0 errors, 0 warnings/],
])('on advice alone, check %s exits with %i', async (flag, code, stdout) => {
  expect(await usher(`check --schema by-id.graphql --policy old/policy.yml ${flag}`)).toMatchObject(
    {
      code,
      stdout: expect.stringMatching(stdout),
    },
  );
});

test('check has nothing to say on the built-in schema, which its reader cannot change', async () => {
  expect((await usher('check --strict --strict-advice')).code).toBe(0);
});

test.each([
  ['check --config missing.yml', 'no file missing.yml'],
  ['diff old', "missing required argument 'new'"],
])('"usher %s" cannot run, and exits with 2', async (line, message) => {
  expect(await usher(line)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test("the matrix in Markdown keeps a role's name as text", async () => {
  const { stdout } = await usher(`matrix --schema old ${RENAME} --scope project --markdown`);
  expect(stdout.replace(/ +/g, ' ').replace(/--+/g, '--').split('\n')).toEqual([
    '## project',
    '',
    '| Field | signed out | non-member | GUEST | A\\|B | owner |',
    '| -- | -- | -- | -- | -- | -- |',
    '| `Query.save` | - | - | - | if 1 | - |',
    '',
    '1. Requires the platform capability `post`.',
    '',
  ]);
});

test('explain takes the facts as options, and points at the guard', async () => {
  const facts = '--role USER --member room=CANDIDATE --withheld room=code:edit';
  const { code, stdout } = await usher(`explain Mutation.editCode ${facts}`);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^Mutation.editCode: denied \(SUSPENDED\)[^]*rooms\.graphql:\d+/);
});

test('diff exits with 1 when a folder widens access', async () => {
  const { code, stdout } = await usher(`diff old new ${RENAME}`);
  expect(code).toBe(1);
  expect(stdout).toContain(
    '+ platform USER and GUEST in the project at args.projectId\n    gains Query.save',
  );
});

test('diff exits with 0 when a gateway switches an area off', async () => {
  const { code, stdout } = await usher('diff rooms.yml accounts.yml --json');
  const { gains, losses } = JSON.parse(stdout);
  expect({ code, gains }).toEqual({ code: 0, gains: [] });
  expect(losses.map(({ name }) => name)).toContain('Mutation.createRoom');
});
