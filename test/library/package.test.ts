import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '../..');
let project;

/** A user's project that holds the compiled library, and no server or database package. */
beforeAll(() => {
  project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'usher-library-')));
  fs.cpSync(join(__dirname, 'fixtures'), project, { recursive: true });

  const installed = join(project, 'node_modules/graphql-usher');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const outDir = join(installed, 'dist');
  ts.createProgram([join(root, 'src/index.ts')], { ...options, outDir, noCheck: true }).emit();
  fs.copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));

  for (const name of [
    'graphql',
    '@graphql-tools/schema',
    '@graphql-tools/utils',
    'dataloader',
    'fastest-levenshtein',
  ]) {
    const link = join(project, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
}, 120_000);

afterAll(() => fs.rmSync(project, { recursive: true }));

const node = (type, script) =>
  JSON.parse(
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], {
      cwd: project,
      encoding: 'utf8',
    }),
  );

const layersOf = (files) =>
  [
    ...new Set(files.flatMap((file) => /graphql-usher.dist.src.(\w+)/.exec(file)?.[1] ?? [])),
  ].sort();

function compile(fixture, options = {}) {
  const program = ts.createProgram([join(project, fixture)], {
    module: ts.ModuleKind.Node20,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
    declaration: true,
    skipLibCheck: true,
    ...options,
  });
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    line: file?.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  return { errors, files: program.getSourceFiles().map(({ fileName }) => fileName) };
}

test.each([
  ['module', (names, from) => `import { ${names} } from '${from}';`],
  ['commonjs', (names, from) => `const { ${names} } = require('${from}');`],
])('it guards a schema in a %s program', (type, load) => {
  const result = node(
    type,
    `${load('buildSchema, graphql', 'graphql')}
    ${load('createAuthorizer, CheckError, UsherError', 'graphql-usher')}
    const { guard, typeDefs } = createAuthorizer({ policy: {}, actor: () => null });
    const schema = guard(buildSchema(typeDefs + 'type Query { a: Int @public b: Int @authenticated }'));
    graphql({ schema, source: '{ a b }', rootValue: { a: 1, b: 2 } }).then(({ data }) =>
      console.log(JSON.stringify([data, CheckError.name, UsherError.name])));`,
  );
  expect(result).toEqual([{ a: 1, b: null }, 'CheckError', 'UsherError']);
});

test('importing it loads no server or database code', () => {
  const files = node(
    'commonjs',
    "require('graphql-usher'); console.log(JSON.stringify(Object.keys(require.cache)))",
  );
  expect(layersOf(files)).toEqual(['directives', 'errors', 'index', 'json', 'policy', 'sql']);
});

test('right calls compile, with a literal policy or one loaded at run time', () => {
  expect(compile('right-calls.mts').errors).toEqual([]);
});

test("each wrong call is a compile error, and the declarations need only graphql's types", () => {
  const expected = fs
    .readFileSync(join(project, 'wrong-calls.cts'), 'utf8')
    .split('\n')
    .flatMap((text, line) => {
      const [, part] = text.split('//! ');
      return part ? [{ line, message: expect.stringContaining(part) }] : [];
    });
  const { errors, files } = compile('wrong-calls.cts', {
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  });
  expect(errors).toEqual(expected);

  const packages = files.flatMap((file) => /.*node_modules\/([^/]+)/.exec(file)?.[1] ?? []);
  expect(new Set(packages)).toEqual(new Set(['typescript', 'graphql', 'graphql-usher']));
  expect(layersOf(files)).toEqual(['directives', 'errors', 'index', 'policy', 'sql']);
});
