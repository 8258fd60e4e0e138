import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import ts from 'typescript';
import { packagePath } from '../../src/files/package-root';
import { useCli } from '../support/cli';
import { writeFiles } from './support';

const cli = useCli();
const usher = (line) => cli.run(line.split(' '));
const ODD = '"\'`${x}\\*/';

beforeAll(() =>
  writeFiles(cli.folder, {
    'policy.yml': JSON.stringify({
      platform: { roles: { USER: ['post'] } },
      scopes: {
        room: { roles: { A: ['code:view', ODD] }, owner: ['kick'] },
        Room: { roles: { A: ['other'] } },
        team: {},
      },
    }),
    'added.yml': 'scopes: { project: { roles: { A: [read] } } }',
    'gateway.yml': 'areas: [rooms]\npolicy: added.yml\nfactsDatabase: ${NOT_SET}',
    'broken.yml': 'scopes:\n  room: { role: {} }',
  }),
);

test('graphql-codegen reads a guarded schema with the printed directives', async () => {
  const { stdout } = await usher('directives --policy policy.yml --rename requires=needs');
  const sdl = 'type Query { code(roomId: ID): Int @roomCapability @needs(capability: "post") }';
  writeFiles(cli.folder, { 'sdl/directives.graphql': stdout, 'sdl/app.graphql': sdl });
  const output = join(cli.folder, 'resolvers.ts');
  const config = {
    schema: join(cli.folder, 'sdl/*.graphql'),
    generates: { [output]: { plugins: ['typescript', 'typescript-resolvers'] } },
  };
  writeFiles(cli.folder, { 'codegen.json': JSON.stringify(config) });
  const codegen = packagePath('node_modules/.bin/graphql-codegen');
  execFileSync(codegen, ['--silent', '-c', join(cli.folder, 'codegen.json')], {
    cwd: packagePath(),
  });

  expect(readFileSync(output, 'utf8')).toMatch(/NeedsDirectiveArgs[^]*RoomCapabilityDirectiveArgs/);
  expect(buildSchema(stdout + sdl).getDirective('requires')).toBeUndefined();
});

test("a gateway's directives are those of its areas and its policy, without its secrets", async () => {
  const { stdout } = await usher('directives --config gateway.yml');
  expect(stdout.match(/@\w+Capability/g)).toEqual(['@roomCapability', '@projectCapability']);
});

test('the printed types take each capability in its own scope, and no other name', async () => {
  const right = [
    "'post' satisfies PlatformCapability",
    `['code:view', 'kick', ${JSON.stringify(ODD)}] satisfies RoomCapability[]`,
    "'other' satisfies Capability<'Room'>",
    "['post', 'kick'] satisfies Capability[]",
  ];
  const wrong = [
    "'code:veiw' satisfies RoomCapability",
    "'post' satisfies Capability<'room'>",
    "'other' satisfies RoomCapability",
    "'kick' satisfies Capability<'team'>",
    "'rooms' satisfies Scope",
  ];
  const head =
    "import type { Capability, PlatformCapability, RoomCapability, Scope } from './types'";
  writeFiles(cli.folder, {
    'types.ts': (await usher('types --policy policy.yml')).stdout,
    'page.ts': [head, ...right, ...wrong].join(';\n'),
  });
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'], skipLibCheck: true };
  const refused = ts
    .getPreEmitDiagnostics(ts.createProgram([join(cli.folder, 'page.ts')], options))
    .map(
      ({ file, start }) => file.text.split(/;?\n/)[file.getLineAndCharacterOfPosition(start).line],
    );
  expect(refused).toEqual(wrong);
});

test('with no option, it says that the policy.yml at hand is not read', async () => {
  const { code, stdout, stderr } = await usher('types --json');
  expect([code, stderr]).toEqual([0, expect.stringContaining('and not policy.yml')]);
  expect(JSON.parse(stdout).capabilities.room).toContain('code:edit');
});

test.each([
  ['types --policy broken.yml', 'broken.yml:2: error INVALID_POLICY'],
  ['directives --policy missing.yml', 'no file missing.yml'],
  ['json-schema cases', 'usher, policy'],
])('"usher %s" prints nothing, and exits with 2', async (line, message) => {
  expect(await usher(line)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
