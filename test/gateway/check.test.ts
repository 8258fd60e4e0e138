import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useCli } from '../support/cli';
import { Service } from '../upstreams/support/service';
import { filesFor } from './support/gateway';

const exposed = 'type Query { motd: String @public }';
const sdl = `${exposed} extend type Query { members(user: ID!): [Member] @public }
  type Member @public { id: ID, role: String }`;
const [cli, service] = [useCli(), new Service()];
beforeAll(() => service.start(sdl, {}));
afterAll(() => service.stop());

it.each([
  ['fits the file', sdl, 'members', 0, /0 errors, 0 warnings/, 0],
  ['uses a hidden field', exposed, 'members', 0, /0 errors, 0 warnings/, 1],
  [
    'fits neither',
    sdl,
    'member',
    1,
    /usher.yml:1: error INVALID_FACTS: .*Did you mean "members"/,
    1,
  ],
])('usher check on a facts query that %s', async (_, file, field, code, message, requests) => {
  const query = `query ($userId: ID!) { all: ${field}(user: $userId) { id role } }`;
  const config = { facts: { project: { members: { upstream: 'notes', query, rows: 'all' } } } };
  for (const [name, text] of Object.entries(filesFor(service.url, { sdl: file, config }))) {
    writeFileSync(join(cli.folder, name), text);
  }
  service.reset();

  const result = await cli.run(['check', '--config', 'usher.yml', '--no-advice']);

  expect(result).toMatchObject({ code, stdout: expect.stringMatching(message) });
  expect(service.requests).toHaveLength(requests);
});
