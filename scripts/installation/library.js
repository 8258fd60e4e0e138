const assert = require('node:assert/strict');
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { root } = require('../steps/run');
const { finish, start } = require('./processes');

const consumerAsking = (library, capability) => `
import { buildSchema, graphql } from 'graphql';
import { createAuthorizer } from '${library}';

const authorizer = createAuthorizer({
  policy: { scopes: { room: { roles: { OBSERVER: ['code:view'] } } } },
  actor: (context: { id: string }) => context,
  memberships: { room: (ids) => ids.map((id) => (id === 'mine' ? { role: 'OBSERVER' } : null)) },
});
const sdl = 'type Query { code(roomId: ID!): String @roomCapability(capability: "code:view") }';
const schema = authorizer.guard(buildSchema(authorizer.typeDefs + sdl));
const source = '{ mine: code(roomId: "mine") other: code(roomId: "other") }';
const ada = { id: 'ada' };

void Promise.all([
  graphql({ schema, source, rootValue: { code: 'text' }, contextValue: ada }),
  authorizer.can(ada, '${capability}', { scope: 'room', id: 'mine' }),
]).then(([{ data }, can]) => console.log(JSON.stringify({ data, can })));
`;

// Not `require.resolve`: in a fresh clone, it is packing that installs the compiler.
const TSC = [join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'node16'];

/** tsc turns a `.mts` file's imports into `import`, and a `.cts` file's into `require`. */
async function checkLibrary(project, library, node = process.execPath) {
  const write = (name, capability) => {
    const source = consumerAsking(library, capability);
    const files = [`${name}.mts`, `${name}.cts`];
    for (const file of files) writeFileSync(join(project, file), source);
    return files;
  };

  await finish(process.execPath, [...TSC, ...write('right', 'code:view')], project);
  for (const file of ['right.mjs', 'right.cjs']) {
    const printed = JSON.parse(await finish(node, [file], project));
    assert.deepEqual(printed, { data: { mine: 'text', other: null }, can: true });
  }

  // Types that had decayed to `any` would pass all of the above.
  const wrong = write('wrong', 'code:veiw');
  const compiler = start(process.execPath, [...TSC, '--noEmit', ...wrong], project);
  await compiler.exited;
  for (const file of wrong) assert.match(compiler.stdout, new RegExp(`^${file}.*code:veiw`, 'm'));
}

module.exports = { checkLibrary };
