import { readdirSync } from 'node:fs';
import { useCli } from '../support/cli';

const cli = useCli();

test.each([
  ['--help', /serve.*migrate.*user/s],
  ['serve --help', /--demo/],
  ['keys --help', /list.*rotate.*retire/s],
  ['user create --help', /--email.*--password-stdin.*--json/s],
])('usher %s explains itself, and starts no database', async (command, expected) => {
  const result = await cli.run(command.split(' '));

  expect(result).toEqual({ code: 0, stdout: expect.stringMatching(expected), stderr: '' });
  expect(readdirSync(cli.folder)).toEqual([]);
});
