import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCli } from '../support/cli';
import { SDL, useService } from './support';

const CONFIG = ['--config', 'usher.yml'];

const { files } = useService();
const cli = useCli();
const inFolder = (name) => join(cli.folder, name);
beforeAll(() => {
  const all = {
    ...files('developmentKey: keys/development.key'),
    'keyless.yml': files()['usher.yml'],
    'opened.yml': files()['usher.yml'].replace('schema.graphql', 'opened.graphql'),
    'opened.graphql': SDL.replace('@authenticated', '@public'),
    'cases.yml': 'cases:\n  - { field: Query.secrets, roles: AUDITOR, expect: allowed }',
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(inFolder(name), text);
});

const token = (args, options?) => cli.run(['token', ...CONFIG, '--sub', 'ada', ...args], options);

test('a server takes the first token of a fresh clone, and loads no database or area code', async () => {
  const NODE_OPTIONS = `--require ${JSON.stringify(join(__dirname, 'report-modules.js'))}`;
  const server = await cli.serve(CONFIG, { env: { NODE_OPTIONS } });
  expect(server.stdout).toContain('usher token --config usher.yml --sub ada');

  const printed = await token(['--role', 'AUDITOR', '--role', 'ADMIN']);
  expect(printed).toEqual({ code: 0, stdout: expect.stringMatching(/^\S+\n$/), stderr: '' });
  expect(statSync(inFolder('keys/development.key')).mode & 0o777).toBe(0o600);
  const admin = server.client(printed.stdout.trim());
  expect(await admin.data('mutation { purge }')).toEqual({ purge: true });

  expect(await server.stop()).toMatchObject({ code: 0 });
  const modules = readFileSync(inFolder('modules.txt'), 'utf8').split('\n');
  const unwanted =
    /node_modules\/(pg|typeorm|graphile-worker)\/|(?<!node_modules\/.*)\/(src\/(areas|database)|migrations)\//;
  expect(modules).toContainEqual(expect.stringContaining('src/accountless/'));
  expect(modules.filter((path) => unwanted.test(path))).toEqual([]);
  expect(existsSync(inFolder('.usher'))).toBe(false);
});

test('a token holds its claims as JSON or text, with every digit, for the time that was asked', async () => {
  const claims = ['orgs=[{"id":809191427645181212}]', 'plan=a=b'];
  const { stdout } = await token([...claims.flatMap((pair) => ['--claim', pair]), '--expires=15m']);
  const payload = Buffer.from(stdout.split('.')[1], 'base64url').toString();
  expect(payload).toContain('"orgs":[{"id":809191427645181212}],"plan":"a=b"');
  expect(JSON.parse(payload).exp - JSON.parse(payload).iat).toBe(900);
});

test.each([
  [['--role', 'ADMN'], {}, 'no platform role "ADMN". Did you mean "ADMIN"?'],
  [['--claim', 'roles=["ROOT"]'], {}, 'Use --sub, --role or --expires'],
  [['--claim', 'orgs=[{id:1}]'], {}, 'starts as JSON'],
  [['--expires', 'soon'], {}, 'such as 90s'],
  [['--config', 'keyless.yml'], {}, 'developmentKey'],
  [[], { NODE_ENV: 'production' }, 'NODE_ENV'],
])('usher token %j in %j prints no token, and says why', async (args, env, cause) => {
  expect(await token(args, { env })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test.each(['worker', 'serve --demo'])('usher %s says that it needs accounts', async (command) => {
  expect(await cli.run([...command.split(' '), ...CONFIG])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"accounts: false"'),
  });
});

test.each([
  [['check', ...CONFIG], 0, ''],
  [['matrix', ...CONFIG], 0, 'AUDITOR'],
  [['explain', 'Query.secrets', '--role', 'AUDITOR', ...CONFIG], 0, 'secrets.read'],
  [['test', 'cases.yml', ...CONFIG], 0, '1'],
  [['diff', 'usher.yml', 'opened.yml'], 1, 'Query.me'],
])('usher %j works on the whole policy', async (args, code, text) => {
  expect(await cli.run(args)).toEqual({ code, stdout: expect.stringContaining(text), stderr: '' });
});
