import { buildSchema } from 'graphql';
import { UsherError } from '../../src';
import { refusals } from '../directives/support/run';
import { SIGNED_OUT } from '../directives/support/world';
import { drive, driveWith, READ } from './support/drive';

const DATA = {
  'doc private': {},
  'doc published': { flags: ['published'] },
  'doc shared': { links: { folder: '3' } },
  'folder 3': { flags: ['open'] },
};
const SDL = `type Query {
  read(docId: ID): Int ${READ}
  member(docId: ID): Int @docCapability
  edit(docId: ID): Int @docCapability(capability: "doc:edit")
  own(docId: ID): Int @docCapability(owner: true)
  team(teamId: ID): Int @teamCapability
}`;

test.each(['published', 'shared'])('a guest reads the %s doc, and no more', async (id) => {
  const fields = ['read', 'member', 'edit', 'own'].map((name) => `${name}(docId: "${id}")`);
  const result = await drive(DATA).serve(SDL)(`{ ${fields} }`, null);
  expect(refusals(result)).toEqual({ edit: SIGNED_OUT, own: SIGNED_OUT });
});

test('a guest is asked to sign in, for a private doc as for an unknown one', async () => {
  const source = '{ a: read(docId: "private") b: read(docId: "none") c: read }';
  const result = await drive(DATA).serve(SDL)(source, null);
  expect(refusals(result)).toEqual({ a: SIGNED_OUT, b: SIGNED_OUT, c: SIGNED_OUT });
});

test('no membership is loaded for a guest, and nothing where none can pass', async () => {
  const { serve, calls } = drive(DATA);
  await serve(SDL)('{ read(docId: "published") edit(docId: "shared") team(teamId: 1) }', null);
  expect(calls).toEqual([{ option: 'objects', scope: 'doc', ids: ['published'] }]);
});

test('each role on the way must be open to guests', async () => {
  const policy = driveWith(({ folder }) => delete folder.roles.VIEWER.guests);
  const { held } = drive(DATA, { policy });
  expect([await held('doc shared', null), await held('doc shared')]).toEqual([[], ['doc:read']]);
});

test('signing out lifts no freeze, although its role is not open to guests', async () => {
  const policy = driveWith(({ doc }) => (doc.roles.BLOCKED = { heldBy: ['locked'] }));
  const { held } = drive({ 'doc 7': { flags: ['published', 'locked'] } }, { policy });
  expect(await held('doc 7', null)).toEqual([]);
});

test('a caller whose token is refused is no guest', async () => {
  const actor = () => Promise.reject(new UsherError('UNAUTHENTICATED', 'TOKEN_EXPIRED', 'Ended.'));
  const result = await drive(DATA, { actor }).serve(SDL)('{ read(docId: "published") }');
  expect(refusals(result)).toEqual({ read: 'UNAUTHENTICATED TOKEN_EXPIRED' });
});

test('a locator gets a null actor for a guest, who meets its needs and gets no grant', async () => {
  const places = {
    plain: { id: 'published' },
    needy: { id: 'published', needs: ['doc:edit'] },
    granting: { id: 'private', grants: ['doc:read'] },
  };
  const page = jest.fn((ids) => ids.map((id) => places[id]));
  const ask = drive(DATA, { locators: { page } }).serve(
    'type Query { page(pageId: ID): Int @docCapability(capability: "doc:read", via: "page") }',
  );
  const fields = Object.keys(places).map((id) => `${id}: page(pageId: "${id}")`);
  expect(refusals(await ask(`{ ${fields} }`, null))).toEqual({
    needy: SIGNED_OUT,
    granting: SIGNED_OUT,
  });
  expect(page.mock.calls).toEqual([[Object.keys(places), null, { user: null }]]);
});

test('a guest has no default id', async () => {
  const defaults = { doc: jest.fn(() => 'published') };
  const ask = drive(DATA, { defaults }).serve(`type Query { home: Int ${READ} }`);
  expect(refusals(await ask('{ home }', null))).toEqual({ home: SIGNED_OUT });
  expect(defaults.doc).not.toHaveBeenCalled();
});

test("a field's description says so just where a guest can pass", () => {
  const { guard, typeDefs } = drive({}, { describe: true }).authorizer;
  const sdl = `${SDL} extend type Query { both(docId: ID): Int ${READ} @authenticated }`;
  const fields = Object.values(
    guard(buildSchema(typeDefs + sdl))
      .getQueryType()
      .getFields(),
  );
  const open = fields.filter(({ description }) => description.includes('as a guest'));
  expect(open.map(({ name }) => name)).toEqual(['read', 'member']);
});
