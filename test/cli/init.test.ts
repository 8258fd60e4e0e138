import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildClientSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { packagePath } from '../../src/files/package-root';
import { useCli } from '../support/cli';
import { deadUrl, useMockService } from '../support/mock-service';

const cli = useCli();
const service = useMockService({ viewer: { name: 'Ada' } });
const SDL = 'type Query { viewer: User! } type User { name: String! }';
const path = (...names) => join(cli.folder, ...names);
const read = (...names) => readFileSync(path(...names), 'utf8');
const everythingIn = (dir) =>
  readdirSync(path(dir))
    .map((name) => read(dir, name))
    .join();

beforeEach(() => service.serve(SDL));

it('guards a service with the commands that it prints', async () => {
  const { stdout } = await cli.run(['init', service.url, '--dir', 'guarded']);
  const [serve, token, check] = [...stdout.matchAll(/^ {2}usher (.*)/gm)].map(([, line]) =>
    line.split(' '),
  );
  expect(read('guarded', 'schema.graphql')).toContain(
    'type Query {\n  viewer: User! @authenticated\n}\n\ntype User @authenticated {',
  );
  expect(read('guarded', '.gitignore')).toBe('.development-key\n');
  expect((await cli.run(check)).stdout).toMatch(/0 errors, 0 warnings/);

  const usher = await cli.serve(serve.slice(1));
  const ada = usher.client((await cli.run(token)).stdout.trim());
  expect(await ada.data('{ viewer { name } }')).toEqual({ viewer: { name: 'Ada' } });
  expect((await usher.client().send('{ viewer { name } }')).error.code).toBe('UNAUTHENTICATED');
});

it('sends secrets to the service, and writes and prints only the names of variables', async () => {
  const url = `${service.url.replace('//', '//ada:pass%40word@')}?key=hunter2`;
  const { stdout } = await cli.run([
    'init',
    url,
    '--header',
    'X-Admin-Secret: swordfish',
    '--dir',
    'secret',
  ]);
  const authorization = `Basic ${btoa('ada:pass@word')}`;
  const sent = {
    url: '/graphql?key=hunter2',
    headers: { 'x-admin-secret': 'swordfish', authorization },
  };
  expect(service.requests).toMatchObject([sent]);
  expect(stdout + everythingIn('secret')).not.toMatch(/swordfish|hunter2|pass(@|%40)word|YWRh/);

  const env = {
    SERVICE_AUTHORIZATION: authorization,
    SERVICE_X_ADMIN_SECRET: 'swordfish',
    SERVICE_QUERY: 'key=hunter2',
  };
  expect(stdout.match(/SERVICE_\w+/g)).toEqual(Object.keys(env));
  expect((await cli.run(['pull', '--check'], { cwd: path('secret'), env })).code).toBe(0);
  expect(service.requests).toMatchObject([sent, sent]);
});

it("serves the service's schema whole: defaults, deprecations, directives and root names", async () => {
  service.serve(`"Ours." schema { query: query_root }
    directive @cached(ttl: Int = 60) repeatable on QUERY
    type query_root { "  Padded. " find(by: By, page: Page = { size: 5 }, old: Int @deprecated): Long! }
    input By @oneOf { key: Long }
    input Page { size: Int! }
    scalar Long @specifiedBy(url: "https://example.com/long")`);
  await cli.run(['init', service.url, '--dir', 'whole']);
  const usher = await cli.serve(['--config', 'whole/usher.yml']);
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  });
  const sorted = (schema) => printSchema(lexicographicSortSchema(schema));
  expect(sorted(buildClientSchema(await usher.client().data(query)))).toBe(sorted(service.schema));
});

it('reads a file without calling the service, and adds to a .gitignore', async () => {
  mkdirSync(path('repo'));
  writeFileSync(path('repo', '.gitignore'), 'dist');
  writeFileSync(path('api.graphql'), SDL);
  await cli.run(['init', 'api.graphql', '--url', service.url, '--dir', 'repo', '--name', 'people']);
  expect(read('repo', 'usher.yml')).toContain(`- name: people\n    url: ${service.url}\n`);
  expect(read('repo', '.gitignore')).toBe('dist\n.development-key\n');
  expect(service.requests).toEqual([]);
});

describe('the JSON Schema that each YAML file names', () => {
  const named = (dir) =>
    ['usher', 'policy'].map((name) => {
      const [, link] = /^# yaml-language-server: \$schema=(.*)/.exec(read(dir, `${name}.yml`));
      const shipped = readFileSync(packagePath('schema', `${name}.schema.json`), 'utf8');
      expect(read(dir, link)).toBe(shipped);
      return link;
    });
  const install = (dir) =>
    cpSync(packagePath('schema'), path(dir, 'node_modules/graphql-usher/schema'), {
      recursive: true,
    });

  it("is that of the project's installation", async () => {
    install('installed');
    await cli.run(['init', service.url, '--dir', 'installed/gateway']);
    expect(named('installed/gateway')).toEqual([
      '../node_modules/graphql-usher/schema/usher.schema.json',
      '../node_modules/graphql-usher/schema/policy.schema.json',
    ]);
    expect(readdirSync(path('installed/gateway')).join()).not.toContain('.json');
  });

  it('is a copy beside it where the repository has no installation', async () => {
    install('home');
    mkdirSync(path('home/repo/.git'), { recursive: true });
    await cli.run(['init', service.url, '--dir', 'home/repo']);
    expect(named('home/repo')).toEqual(['./usher.schema.json', './policy.schema.json']);
  });

  it('never replaces another file of that name', async () => {
    mkdirSync(path('other'));
    writeFileSync(path('other', 'policy.schema.json'), 'mine');
    const { code } = await cli.run(['init', service.url, '--dir', 'other']);
    expect([code, everythingIn('other')]).toEqual([1, 'mine']);
  });
});

it('writes nothing where one of its files exists', async () => {
  mkdirSync(path('taken'));
  writeFileSync(path('taken', 'policy.yml'), 'mine');
  const { code, stderr } = await cli.run(['init', service.url, '--dir', 'taken']);
  expect([code, everythingIn('taken')]).toEqual([1, 'mine']);
  expect(stderr).toContain('would replace taken/policy.yml');
});

it.each([
  ['a dead service', async () => [await deadUrl()], 'cannot be reached'],
  [
    'a header that usher.yml refuses',
    () => [service.url, '--header', 'Content-Type: a/b'],
    'Usher sets',
  ],
  ['a file without --url', () => [__filename], 'Add --url'],
  ['a URL without its scheme', () => ['localhost:5001/graphql'], 'starts with http://'],
  [
    'a header without a name',
    () => [service.url, '--header', 'swordfish'],
    'Expected "name: value"',
  ],
])('explains %s, and leaves no folder', async (_, args, message) => {
  const { code, stderr } = await cli.run(['init', ...(await args()), '--dir', 'failed']);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).not.toContain('swordfish');
  expect(existsSync(path('failed'))).toBe(false);
});
