import { randomUUID } from 'node:crypto';
import { newKey, newMember, newTenant } from '../../areas/tenants/support';
import { readRoom, staffedRoom } from '../../support/rooms';
import { useServer } from '../../support/server';
import { doubts, expectAgreement, preview } from './support';

const server = useServer();
let people, room, callers;

beforeAll(async () => {
  room = await staffedRoom(server);
  const { host, candidate, observer, stranger } = room;
  people = { host, candidate, observer, stranger };
  const { ADMIN: tenantAdmin } = await newTenant(server);
  callers = {
    ...people,
    tenantAdmin,
    tenantViewer: await newMember(server, tenantAdmin),
    apiKey: await newKey(server, tenantAdmin),
    admin: await server.account('ADMIN'),
    signedOut: server.client(),
    forger: server.client('not-a-token'),
  };
  await host.did('sendChatMessage', { roomId: room.roomId, text: 'Hello' });
});

const ROOM = 'query ($roomId: ID!) { room(id: $roomId) { name inviteCode } }';
const EDIT = `mutation ($roomId: ID!) {
  editCode(input: { roomId: $roomId, text: "x" }) { code { text } }
}`;
const inRoom = () => ({ roomId: room.roomId });

const OPERATIONS = {
  'the viewer': ['{ viewer { username capabilities } }'],
  'a room, to its depths': [
    `query ($roomId: ID!) { room(id: $roomId) {
      secret: inviteCode code { text } messages { edges { node { text author { username email } } } }
    } }`,
    inRoom,
  ],
  'an unknown, a malformed and a blank id': [
    `{ a: room(id: "${randomUUID()}") { id } b: room(id: "x") { id } c: room(id: "") { id } }`,
  ],
  'a list of rooms': ['{ rooms { nodes { name inviteCode } } demoAccounts { username } }'],
  "an account's private fields, by an id in capitals": [
    'query ($id: ID!) { user(id: $id) { username email status } }',
    () => ({ id: room.observer.id.toUpperCase() }),
  ],
  'a guarded input field': ['{ users(filter: { email: "a@example.com" }) { totalCount } }'],
  'fragments and @skip': [
    `query ($roomId: ID!, $no: Boolean = true) {
      ...Rooms platformOverview @skip(if: $no) { __typename }
    }
    fragment Rooms on Query { room(id: $roomId) { ... on Room { inviteCode } } }`,
    inRoom,
  ],
  "the caller's own tenant": [
    '{ tenant { name } tenantMembers { totalCount } verifyApiKey { __typename } }',
  ],
  'an edit': [EDIT, inRoom],
  'two mutations': [
    `mutation ($roomId: ID!) {
      sendChatMessage(input: { roomId: $roomId, text: "Hi" }) { message { text } }
      rotateInviteCode(input: { roomId: $roomId }) { room { inviteCode } }
    }`,
    inRoom,
  ],
};

test.each(Object.keys(OPERATIONS))(
  'for %s, every caller is foretold what running does',
  async (name) => {
    const [query, variables] = OPERATIONS[name];
    const verdicts = new Set();
    for (const caller of Object.values(callers)) {
      const fields = await expectAgreement(caller, query, variables?.());
      for (const { verdict } of fields) verdicts.add(verdict);
    }
    expect(verdicts).toContain('REFUSED');
  },
);

test('a nested guard is decided where the root field names its object', async () => {
  expect(await doubts(room.host, ROOM, inRoom())).toEqual({});
  expect(await doubts(room.observer, ROOM, inRoom())).toEqual({
    'room.inviteCode': 'MISSING_CAPABILITY',
  });
  const chat = 'query ($roomId: ID!) { room(id: $roomId) { messages { nodes { text } } } }';
  expect(await doubts(room.observer, chat, inRoom())).toEqual({});
  expect(await doubts(room.observer, '{ viewer { email } }')).toEqual({});
  expect(await doubts(callers.tenantViewer, '{ tenant { name } }')).toEqual({});
});

test('where only running tells the object, it depends, unless an override settles it', async () => {
  expect(await doubts(room.host, '{ rooms { nodes { name inviteCode } } }')).toEqual({
    'rooms.nodes': 'DEPENDS',
    'rooms.nodes.inviteCode': 'DEPENDS',
  });
  const emails = 'query ($roomId: ID!) { room(id: $roomId) { host { email } } }';
  expect(await doubts(room.host, emails, inRoom())).toEqual({ 'room.host.email': 'DEPENDS' });
  expect(await doubts(callers.admin, '{ users { nodes { email } } }')).toEqual({});
});

test("a child's id is located, and a foreign one looks like an unknown one", async () => {
  const revoke = 'mutation ($id: ID!) { revokeApiKey(input: { apiKeyId: $id }) { __typename } }';
  const { ADMIN: rival } = await newTenant(server, 'Globex');
  const { id } = callers.apiKey;

  expect(await doubts(callers.tenantAdmin, revoke, { id })).toEqual({});
  expect(await doubts(callers.tenantViewer, revoke, { id })).toEqual({
    revokeApiKey: 'MISSING_CAPABILITY',
  });
  await expectAgreement(rival, revoke, { id });
  expect(await preview(rival, revoke, { id })).toEqual(
    await preview(rival, revoke, { id: randomUUID() }),
  );
});

test('a stranger learns nothing of a room, not even that it exists', async () => {
  const real = await preview(room.stranger, ROOM, inRoom());
  expect(real.fields.map(({ path }) => path)).toEqual([['room']]);
  expect(await preview(room.stranger, ROOM, { roomId: randomUUID() })).toEqual(real);
});

test('a machine is stopped at the root, and no guard behind that is asked', async () => {
  const { fields } = await preview(callers.apiKey, ROOM, inRoom());
  expect(fields).toMatchObject([
    {
      cause: { reason: 'CALLER_NOT_ADMITTED' },
      guards: [{ verdict: 'REFUSED' }, { verdict: null }],
    },
  ]);
});

test('a lock shows in the very next preview', async () => {
  const { roomId, host, candidate } = await staffedRoom(server, people);
  expect(await doubts(candidate, EDIT, { roomId })).toEqual({});
  await host.did('lockEditor', { roomId });
  expect(await doubts(candidate, EDIT, { roomId })).toEqual({ editCode: 'EDITOR_LOCKED' });
  await expectAgreement(candidate, EDIT, { roomId });
});

test('a subscription is foretold the refusal that ends it', async () => {
  const query = 'subscription ($roomId: ID!) { codeChanged(roomId: $roomId) { text } }';
  const { error } = await room.stranger.stream(query, inRoom()).next();
  expect(await doubts(room.stranger, query, inRoom())).toEqual({ codeChanged: error.reason });
  expect(await doubts(room.observer, query, inRoom())).toEqual({});
});

test('a verdict that an earlier write could change says so', async () => {
  const query = `mutation ($roomId: ID!) {
    editCode(input: { roomId: $roomId, text: "x" }) { __typename }
    lockEditor(input: { roomId: $roomId }) { __typename }
  }`;
  const follows = async (caller) =>
    (await preview(caller, query, inRoom())).fields.map(({ followsWrite }) => followsWrite);
  expect(await follows(room.candidate)).toEqual([false, true]);
  expect(await follows(room.observer)).toEqual([false, false]);
});

test('a preview changes nothing and leaves no event, allowed or refused', async () => {
  const { roomId, candidate } = await staffedRoom(server, people);
  const code = await readRoom(candidate, roomId, 'code { text version }');
  const events = await server.events();

  for (const caller of Object.values(callers)) {
    await preview(caller, EDIT, { roomId });
    await preview(caller, '{ tenantMembers { totalCount } }');
  }

  expect(await server.events()).toEqual(events);
  expect(await readRoom(candidate, roomId, 'code { text version }')).toEqual(code);
});

test('the named operation is previewed, and each field has its place in the text', async () => {
  const text = 'query A { viewer { id } }\nquery B {\n  all: users { totalCount }\n}';
  expect((await preview(room.host, text, {}, 'B')).fields).toMatchObject([
    { path: ['all'], field: 'Query.users', location: { line: 3, column: 3 } },
  ]);
});
