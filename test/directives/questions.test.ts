import { ada, admin, authorize, serve, VIEW } from './support/world';

const context = { user: ada };
const room = (id) => ({ scope: 'room', id });

test('can answers for the platform, a scope and a default', async () => {
  const { can } = authorize({ defaults: { tenant: () => 'T' } }).authorizer;
  expect(await can(context, 'room:create')).toBe(true);
  expect(await can(context, 'user:manage')).toBe(false);
  expect(await can(context, 'code:edit', room('A'))).toBe(true);
  expect(await can(context, 'code:edit', room('B'))).toBe(false);
  expect(await can(context, 'board:view', { scope: 'tenant' })).toBe(true);
  expect(await can(context, 'board:view', { scope: 'tenant', id: undefined })).toBe(false);
  expect(await can({ user: null }, 'room:create')).toBe(false);
});

test('explain gives the reason for a yes and for a no', async () => {
  const { authorizer, members } = authorize();
  members.ada.A = { role: 'CANDIDATE', owner: true, withheld: { 'code:edit': 'EDITOR_LOCKED' } };
  const explain = (capability) => authorizer.explain(context, capability, room('A'));
  expect(await explain('code:view')).toMatchObject({ allowed: true, reason: 'ROLE' });
  expect(await explain('participant:kick')).toMatchObject({ allowed: true, reason: 'OWNER' });
  expect(await explain('code:edit')).toEqual({
    allowed: false,
    code: 'FORBIDDEN',
    reason: 'EDITOR_LOCKED',
    message: '"code:edit" is withheld from you in this room: editor locked.',
    scope: 'room',
    capability: 'code:edit',
  });
});

test.each([
  [null, []],
  [{ role: 'OBSERVER', owner: true }, ['code:view', 'participant:kick']],
  [{ role: 'CANDIDATE' }, ['code:view', 'code:edit']],
  [{ role: 'CANDIDATE', withheld: { 'code:edit': 'MUTED' } }, ['code:view']],
])('for %j, capabilities and the guards agree on %j', async (membership, held) => {
  const all = ['code:view', 'code:edit', 'participant:kick'];
  const fields = all.map(
    (name, index) => `f${index}(roomId: ID = "A"): Int @roomCapability(capability: "${name}")`,
  );
  const { authorizer, members, ask } = serve(`type Query { ${fields.join(' ')} }`);
  members.ada.A = membership;
  const { errors = [] } = await ask('{ f0 f1 f2 }');
  const denied = errors.map(({ extensions }) => extensions.capability);
  expect(all.filter((name) => !denied.includes(name))).toEqual(held);
  expect(await authorizer.capabilities(context, room('A'))).toEqual(held);
});

test('only a person has platform capabilities', async () => {
  const { capabilities } = authorize().authorizer;
  expect(await capabilities(context)).toEqual(['room:create']);
  expect(await capabilities({ user: { ...admin, kind: 'agent' } })).toEqual([]);
  expect(await capabilities({ user: null })).toEqual([]);
});

test('roles lists only those that the policy knows', async () => {
  const { authorizer, members } = authorize();
  members.ada.A = { role: ['RETIRED', 'OBSERVER'] };
  expect(await authorizer.roles(context, room('A'))).toEqual(['OBSERVER']);
  expect(await authorizer.roles(context, room('B'))).toEqual([]);
  expect(await authorizer.roles(context)).toEqual(['USER']);
});

test('a failure to load is a no, but never an empty list', async () => {
  const { authorizer, loadRooms } = authorize();
  loadRooms.mockRejectedValue(new Error('down'));
  expect(await authorizer.can(context, 'code:view', room('A'))).toBe(false);
  await expect(authorizer.capabilities(context, room('A'))).rejects.toMatchObject({
    code: 'SERVICE_UNAVAILABLE',
  });
});

test('questions put together share a batch, and later ones get fresh facts', async () => {
  const { authorizer, batches, members } = authorize();
  const can = (id) => authorizer.can(context, 'code:view', room(id));
  expect(await Promise.all([can('A'), can('B')])).toEqual([true, false]);
  delete members.ada.A;
  expect(await can('A')).toBe(false);
  expect(batches()).toEqual([['A', 'B'], ['A']]);
});

test("with a resolver's info, a question shares the facts of the guards", async () => {
  const mine = (_, { roomId }, context, info) =>
    authorizer.capabilities(context, { ...room(roomId), info });
  const { authorizer, ask, batches } = serve(`type Query { mine(roomId: ID): [String] ${VIEW} }`, {
    Query: { mine },
  });
  expect((await ask('{ mine(roomId: "A") }')).data.mine).toEqual(['code:view', 'code:edit']);
  expect(batches()).toEqual([['A']]);
});

test('an undefined capability is an error that suggests the nearest name', async () => {
  await expect(authorize().authorizer.can(context, 'code:edt', room('A'))).rejects.toMatchObject({
    code: 'RBAC_UNDEFINED_ACTION',
    message: 'The policy defines no room capability "code:edt". Did you mean "code:edit"?',
  });
});
