import { readdirSync } from 'node:fs';
import { Client } from 'pg';
import { useCli } from '../support/cli';
import { createTestDatabase } from '../support/database';

const cli = useCli();

jest.setTimeout(120_000);

const failure = (line: RegExp) => ({ code: 1, stdout: '', stderr: expect.stringMatching(line) });

test.each(['keys list', 'keys retire --all', 'user set-role ada ADMIN'])(
  'usher %s makes no database in a folder that has none',
  async (command) => {
    expect(await cli.run(command.split(' '))).toEqual(
      failure(/^There is no database in .*\.usher\. .*USHER_DATA_DIR\.\n$/),
    );
    expect(readdirSync(cli.folder)).toEqual([]);
  },
);

test('usher keys retire leaves a database that Usher never set up as it was', async () => {
  const { url, drop } = await createTestDatabase();
  const client = new Client(url);
  await client.connect();
  try {
    const ended = await cli.run(['keys', 'retire', '--all'], { env: { DATABASE_URL: url } });

    expect(ended).toEqual(failure(/^This database holds none of Usher's tables\..*\n$/));
    expect((await client.query('SELECT relname FROM pg_stat_user_tables')).rows).toEqual([]);
  } finally {
    await client.end();
    await drop();
  }
});
