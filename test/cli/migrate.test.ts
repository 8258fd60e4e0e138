import { useCli } from '../support/cli';
import { createTestDatabase } from '../support/database';

const cli = useCli();
let database;
beforeAll(async () => (database = await createTestDatabase()));
afterAll(() => database.drop());

test('migrate names what it applied, and then finds nothing to do', async () => {
  const env = { DATABASE_URL: database.url };

  const first = await cli.run(['migrate', '--json'], { env });
  const second = await cli.run(['migrate'], { env });

  expect(first).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(first.stdout).applied).toContain('Accounts1797811201000');
  expect(second).toEqual({ code: 0, stdout: 'The database is up to date.\n', stderr: '' });
}, 60_000);
