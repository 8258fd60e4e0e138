import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import * as library from '../../src';

const root = join(__dirname, '../..');
const GRAPHQL = {
  16: join(root, 'node_modules/graphql'),
  17: join(__dirname, 'node_modules/graphql'),
};
let folder, tarball;

const projectOn = (major) => join(folder, `graphql-${major}`);
const installed = (file = '', major = 16) =>
  join(projectOn(major), 'node_modules/graphql-usher-core', file);
const node = (args, cwd?) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

/** Two projects, each with the tarball's files and one version of graphql, and nothing else. */
beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'usher-core-test-'));
  tarball = node([join(root, 'scripts/pack-core.js'), folder]).trim();
  for (const [major, graphql] of Object.entries(GRAPHQL)) {
    fs.mkdirSync(installed('', major), { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '--strip-components=1', '-C', installed('', major)]);
    fs.symlinkSync(graphql, installed('../graphql', major), 'junction');
  }
}, 180_000);

afterAll(() => fs.rmSync(folder, { recursive: true }));

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []],
])('%s finds no fault', (tool, args) => {
  const program = join(__dirname, 'node_modules/.bin', tool);
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args, tarball]);
  expect({ status, report: `${stdout}${stderr}` }).toMatchObject({
    status: 0,
    report: expect.stringMatching(/All good|No problems found/),
  });
});

test('it exports the same types as graphql-usher', () => {
  const entries = [
    join(root, 'src/index.ts'),
    installed('types/index.d.ts'),
    installed('index.d.mts'),
  ];
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.Node20,
    types: [],
    noLib: true,
  });
  const checker = program.getTypeChecker();
  const [expected, ...others] = entries.map((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
      .map(({ name }) => name)
      .sort(),
  );
  expect(expected).toEqual(expect.arrayContaining(['createAuthorizer', 'Authorizer']));
  expect(others).toEqual([expected, expected]);
});

test('it carries the licence of each package that it bundles', () => {
  const bundle = fs.readFileSync(installed('index.mjs'), 'utf8');
  const bundled = new Set(bundle.match(/(?<=^\/\/ .*node_modules\/)(@[^/]+\/)?[^/]+/gm));
  const notices = fs.readFileSync(installed('THIRD-PARTY-NOTICES'), 'utf8').split(/^-{80}\s+/m);
  expect(notices.map((notice) => notice.split(' ')[0])).toEqual([...bundled].sort());
  for (const notice of notices) expect(notice).toMatch(/Copyright|under the MIT licence/);
});

const WORKER = `
  import { buildSchema, graphql, versionInfo } from 'graphql';
  import { createAuthorizer, UsherError } from 'graphql-usher-core';

  const batches = [];
  const { guard, typeDefs } = createAuthorizer({
    policy: { scopes: { room: { roles: { OBSERVER: ['code:view'] } } } },
    actor: (context) => context.user,
    memberships: {
      room: async (ids) => (batches.push(ids), ids.map((id) => (id === 'A' ? { role: 'OBSERVER' } : null))),
    },
  });
  const sdl = 'type Query { code(roomId: ID!): String @roomCapability(capability: "code:view") }';
  globalThis.answer = graphql({
    schema: guard(buildSchema(typeDefs + sdl)),
    source: '{ a: code(roomId: "A") b: code(roomId: "B") }',
    rootValue: { code: 'text' },
    contextValue: { user: { id: 'ada' } },
  }).then(({ data, errors }) => JSON.stringify({
    data,
    batches,
    reason: errors[0].extensions.reason,
    major: versionInfo.major,
    isOneClass: require('graphql-usher-core').UsherError === UsherError,
  }));`;

describe.each([16, 17])('beside graphql %i', (major) => {
  test("import and require give graphql-usher's exports, and the very same classes", () => {
    const script = `
      const required = require('graphql-usher-core');
      Promise.all([import('graphql-usher-core'), import('./node_modules/graphql-usher-core/index.mjs')])
        .then(([imported, forBundlers]) => console.log(JSON.stringify([
          Object.keys(required).sort(),
          Object.keys(imported).filter((name) => imported[name] === required[name]),
          Object.keys(forBundlers),
        ])));`;
    const names = Object.keys(library).sort();
    expect(JSON.parse(node(['-e', script], projectOn(major)))).toEqual([names, names, names]);
  });

  test.each(['browser', 'neutral'] as const)(
    'a bundle for the %s platform guards a schema where nothing of Node exists',
    async (platform) => {
      const { outputFiles } = buildSync({
        stdin: { contents: WORKER, resolveDir: projectOn(major) },
        bundle: true,
        write: false,
        format: 'iife',
        platform,
        mainFields: ['module', 'main'],
      });
      const globals = { setTimeout, queueMicrotask, AbortController, console, answer: undefined };
      runInNewContext(outputFiles[0].text, globals);
      expect(JSON.parse(await globals.answer)).toEqual({
        data: { a: 'text', b: null },
        batches: [['A', 'B']],
        reason: 'NOT_A_MEMBER',
        major,
        isOneClass: true,
      });
    },
  );
});
