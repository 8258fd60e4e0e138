import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/files/package-root';
import { refusals } from '../directives/support/run';
import { MISSING, SIGNED_OUT, STRANGER } from '../directives/support/world';
import { Client } from '../support/client';
import { startServer } from './processes';

const page = fs.readFileSync(packagePath('docs/frameworks.md'), 'utf8');
const recipes = new Map(
  [...page.matchAll(/^```ts\n\/\/ (\w+)\.ts\n([^]*?)^```/gm)].map(([, name, code]) => [name, code]),
);
const SERVERS = ['apollo', 'yoga', 'mercurius', 'pothos', 'nest'];
const TSC = [
  require.resolve('typescript/bin/tsc'),
  ...['--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'],
  ...['--experimentalDecorators', '--emitDecoratorMetadata'],
];

const folder = fs.mkdtempSync(join(tmpdir(), 'usher-recipes-'));
const project = join(folder, 'project');
let compiled;

/** A project with the recipes and the packed core, below a folder that has the frameworks. */
beforeAll(() => {
  const core = join(project, 'node_modules/graphql-usher-core');
  fs.mkdirSync(core, { recursive: true });
  fs.symlinkSync(join(__dirname, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const tarball = execFileSync(process.execPath, [packagePath('scripts/pack-core.js'), folder]);
  execFileSync('tar', ['-xzf', String(tarball).trim(), '--strip-components=1', '-C', core]);

  fs.writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const [name, code] of recipes) fs.writeFileSync(join(project, `${name}.ts`), code);
  const files = [...recipes.keys()].map((name) => `${name}.ts`);
  compiled = spawnSync(process.execPath, [...TSC, ...files], { cwd: project, encoding: 'utf8' });
}, 300_000);

afterAll(() => fs.rmSync(folder, { recursive: true }));

test('every recipe compiles under strict, and is run here', () => {
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
  expect([...recipes.keys()]).toEqual(['app', 'schema', ...SERVERS]);
});

test('a misspelt guard in NestJS stops start-up, though its field has another rule', async () => {
  const code = fs.readFileSync(join(project, 'nest.js'), 'utf8');
  const path = join(project, 'misspelt.js');
  const rule = "Directive('@authenticated'),";
  fs.writeFileSync(path, code.replace(rule, `${rule} Directive('@roomCapabilty'),`));
  await expect(startServer(path).then(({ stop }) => stop())).rejects.toThrow(
    'Query.room: @roomCapabilty is unknown',
  );
}, 90_000);

describe.each(SERVERS)('the recipe for %s', (name) => {
  let server;
  beforeAll(async () => (server = await startServer(join(project, `${name}.js`))), 90_000);
  afterAll(() => server?.stop());
  const ask = (user, query) => new Client(server.url, user).send(query);
  const READ = '{ room(id: "1") { code } }';

  // Mercurius compiles an operation once it has seen it.
  test.each([1, 2, 3])('shows a room to its members only, in round %i', async () => {
    expect((await ask('bob', READ)).data).toEqual({ room: { code: 'print(1)' } });
    for (const [user, refusal] of [
      ['eve', STRANGER],
      [undefined, SIGNED_OUT],
    ]) {
      const result = await ask(user, READ);
      expect([result.data, refusals(result)]).toEqual([{ room: null }, { room: refusal }]);
    }
  });

  test('lets a candidate edit, and not an observer', async () => {
    const edit = 'mutation { editCode(roomId: "1", code: "print(2)") { code } }';
    expect(refusals(await ask('bob', edit))).toEqual({ editCode: MISSING });
    expect((await ask('bob', READ)).data.room.code).toBe('print(1)');
    expect((await ask('ada', edit)).data.editCode.code).toBe('print(2)');
  });

  test('does not start once a field has lost its rule', async () => {
    const [file, code] = [name, 'schema']
      .map((part) => [part, fs.readFileSync(join(project, `${part}.js`), 'utf8')])
      .find(([, text]) => text.includes('authenticated'));
    const path = join(project, `${file}.js`);
    const RULE =
      / @authenticated|directives: \{ authenticated: \{\} \},|Directive\('@authenticated'\),/;
    fs.writeFileSync(path, code.replace(RULE, ''));
    const started = startServer(join(project, `${name}.js`)).then(({ stop }) => stop());
    await expect(started.finally(() => fs.writeFileSync(path, code))).rejects.toThrow(
      /Query\.room has no/,
    );
  });
});
