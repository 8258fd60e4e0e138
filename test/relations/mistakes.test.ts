import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { createAuthorizer } from '../../src';
import { extendPolicyFromFile, readPolicyFile } from '../../src/files/policy-file';
import { ada, DRIVE, READ } from './support/drive';

const folder = mkdtempSync(join(tmpdir(), 'usher-relations-'));
const file = join(folder, 'policy.yml');
afterAll(() => rmSync(folder, { recursive: true }));

const BUILT_IN = { platform: { roles: { ADMIN: [] } }, scopes: { room: { roles: { HOST: [] } } } };
const extend = (path) => extendPolicyFromFile(BUILT_IN, path);

function mistakesIn(text, read) {
  writeFileSync(file, text);
  try {
    read(file);
    return [];
  } catch ({ problems }) {
    return problems.map(({ place, message }) => `${place.file}:${place.line} ${message}`);
  }
}

const policyWith = ({ link = '', flag = '', unless = '', role = '' }) => `scopes:
  doc:
    links:
      parent: doc
      ${link}
    flags: [locked, ${flag}]
    unless: [${unless}]
    roles:
      A: []
      B: { heldBy: [parent.C] }
      C: { ${role} }
`;

describe.each([
  ['a policy', readPolicyFile],
  ['an addition to the built-in policy', extend],
])('in %s', (_, read) => {
  test.each([
    [{ link: 'up: dok' }, 5, 'links.up: Expected the scope .* "dok". Did you mean "doc"'],
    [{ link: 'up: [doc]' }, 5, 'links.up: Expected the scope .* a list of 1'],
    [{ link: 'platform: doc' }, 5, 'links.platform: A link.s name'],
    [{ link: 'a.b: doc' }, 5, 'links.a.b: A link.s name'],
    [{ flag: 'locked' }, 6, 'flags.1: "locked" is listed twice'],
    [{ unless: 'lockd' }, 7, 'unless.0: "lockd" is no role.* Did you mean "locked"'],
    [{ flag: 'A', role: 'heldBy: [A]' }, 11, '"A" is ambiguous: .* a role and a flag'],
    [{ role: 'heldBy: A' }, 11, 'C.heldBy: Expected a list'],
    [{ role: 'heldBy: [A, parnt.A]' }, 11, 'C.heldBy.1: "parnt.A" .* Did you mean "parent.A"'],
    [{ role: 'heldBy: [[parent.D]]' }, 11, 'C.heldBy.0.0: "parent.D" is no role'],
    [{ role: 'heldBy: [parent.locked]' }, 11, '"parent.locked" is no role'],
    [{ role: 'heldBy: [platform.A]' }, 11, '"platform.A" is no role'],
    [{ role: 'heldBy: [{ all: [A, D] }]' }, 11, 'C.heldBy.0.all.1: "D" is no role'],
    [{ role: 'heldBy: [{ all: [[]] }]' }, 11, 'with at least one of them'],
    [{ role: 'unless: [7]' }, 11, 'C.unless.0: Expected a role, a flag'],
    [{ role: 'unless: [{ all: [A], any: [A] }]' }, 11, 'Unknown key "any"'],
    [{ role: 'guests: maybe' }, 11, 'C.guests: Expected true or false'],
    [{ role: 'unless: [C]' }, 11, 'C.unless: C depends on itself through "unless"'],
    [{ role: 'unless: [parent.B]' }, 11, 'C depends on itself .* doc B takes it away'],
    [{ unless: 'B' }, 7, 'doc.unless: C depends on itself'],
  ])('the mistake %j is named once, on line %i', (parts, line, message) => {
    expect(mistakesIn(policyWith(parts), read)).toEqual([
      expect.stringMatching(`policy.yml:${line} .*${message}`),
    ]);
  });

  test('a platform role takes no heldBy', () => {
    expect(mistakesIn('platform:\n  roles:\n    ADMIN: { heldBy: [] }', read)).toEqual([
      expect.stringMatching(':3 platform.roles.ADMIN.heldBy: Unknown key'),
    ]);
  });
});

test('an addition may name built-in scopes and roles, and cannot give a built-in role', () => {
  const own = policyWith({ link: 'in: room', role: 'heldBy: [in.HOST, platform.ADMIN]' });
  expect(mistakesIn(own, extend)).toEqual([]);
  const loose = 'scopes:\n  room:\n    flags: [open]\n    roles:\n      HOST: { heldBy: [open] }';
  expect(mistakesIn(loose, extend)).toEqual([
    expect.stringMatching(':3 scopes.room.flags: Unknown key'),
    expect.stringMatching(':5 scopes.room.roles.HOST.heldBy: Unknown key'),
  ]);
});

describe('a function that a decision would need', () => {
  const loaders = (without) =>
    Object.fromEntries(
      ['doc', 'folder', 'team'].filter((name) => name !== without).map((name) => [name, () => []]),
    );

  test.each([
    ['objects', 'doc'],
    ['objects', 'team'],
    ['memberships', 'doc'],
    // Its one role has a `heldBy`, which only passes on what a membership gives.
    ['memberships', 'team'],
  ])('is missed by name: %s.%s', async (option, scope) => {
    const options = { memberships: loaders(), objects: loaders(), [option]: loaders(scope) };
    const { guard, typeDefs, can } = createAuthorizer({
      policy: DRIVE,
      actor: () => ada,
      ...options,
    });
    const schema = buildSchema(`${typeDefs} type Query { doc(docId: ID): Int ${READ} }`);
    expect(() => guard(schema)).toThrow(new RegExp(`${option}.*${scope}|${scope}.*${option}`));
    await expect(can({}, 'doc:read', { scope: 'doc', id: '7' })).rejects.toThrow(
      `"${option}.${scope}"`,
    );
  });

  test('is not missed where every role has another source, unless the owner holds something', async () => {
    const post = { flags: ['open'], roles: { READER: { grants: ['read'], heldBy: ['open'] } } };
    const ask = (scope) =>
      createAuthorizer({
        policy: { scopes: { post: scope } },
        actor: () => ada,
        objects: { post: () => [{ flags: ['open'] }] },
      }).can({}, 'read', { scope: 'post', id: '1' });
    expect(await ask(post)).toBe(true);
    await expect(ask({ ...post, owner: ['delete'] })).rejects.toThrow('"memberships.post"');
  });
});
