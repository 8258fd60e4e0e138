import { newRoom, outcome } from '../../support/rooms';
import { eventually, useServer } from '../../support/server';

const server = useServer({ env: { USHER_MATCH_SECONDS: '600' } });
const replica = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl, USHER_MATCH_SECONDS: '600' },
}));
const hurried = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl, USHER_MATCH_SECONDS: '2' },
}));

const STATE = `status match {
  id opponent { id } hasOpponentAccepted myRole language difficulty room { id mode myRole language host { id } }
}`;

let people, ada, bob, cyd, dan;
beforeAll(async () => {
  people = await Promise.all(Array.from({ length: 8 }, () => server.account()));
  [ada, bob, cyd, dan] = people;
});
afterEach(async () => {
  for (const person of people) await cancel(person);
});

const on = (other, { token, id }) => Object.assign(other.client(token), { id });
const stateOf = async (person) =>
  (await person.data(`{ viewer { matchmaking { ${STATE} } } }`)).viewer.matchmaking;
const statuses = (...some) =>
  Promise.all(some.map(async (person) => (await stateOf(person)).status));
const opponentOf = async (person) => (await stateOf(person)).match?.opponent.id;
const cancel = (person) => person.data('mutation { cancelMatchmaking { matchmaking { status } } }');

async function enter(person, wishes = {}) {
  return (await person.did('enterMatchmaking', wishes, `matchmaking { ${STATE} }`)).matchmaking;
}

function answer(person, verb, matchId) {
  return outcome(
    person.send(
      `mutation { ${verb}Match(input: { matchId: "${matchId}" }) { matchmaking { status } } }`,
    ),
  );
}

async function propose(first = ada, second = bob) {
  await enter(first);
  return (await enter(second)).match.id;
}

test('two who accept get a PEER room in complementary seats, and each follows it live', async () => {
  const stream = ada.stream(
    'subscription { matchmakingChanged { status match { hasOpponentAccepted } } }',
  );
  const next = async () => (await stream.next()).data.matchmakingChanged;
  await server.listening(`matchmaking:${ada.id}`);
  expect(await stateOf(ada)).toEqual({ status: 'IDLE', match: null });

  await enter(ada, { role: 'CANDIDATE', language: 'PYTHON' });
  expect(await next()).toEqual({ status: 'SEARCHING', match: null });
  const { match } = await enter(on(replica, bob), { difficulty: 'HARD' });
  expect(match).toMatchObject({
    myRole: 'INTERVIEWER',
    language: 'PYTHON',
    difficulty: 'HARD',
    room: null,
  });
  expect(await next()).toEqual({ status: 'PROPOSED', match: { hasOpponentAccepted: false } });
  await answer(bob, 'accept', match.id);
  await answer(bob, 'accept', match.id);
  expect(await statuses(ada, bob)).toEqual(['PROPOSED', 'ACCEPTED']);
  expect(await next()).toEqual({ status: 'PROPOSED', match: { hasOpponentAccepted: true } });
  await answer(ada, 'accept', match.id);

  const [hers, his] = [await stateOf(ada), await stateOf(bob)];
  const room = { id: hers.match.room.id, mode: 'PEER', language: 'PYTHON', host: { id: bob.id } };
  expect([hers, his]).toMatchObject([
    {
      status: 'MATCHED',
      match: { opponent: { id: bob.id }, room: { ...room, myRole: 'CANDIDATE' } },
    },
    {
      status: 'MATCHED',
      match: { opponent: { id: ada.id }, room: { ...room, myRole: 'INTERVIEWER' } },
    },
  ]);
  expect(await answer(ada, 'decline', match.id)).toBe('CONFLICT/ALREADY_MATCHED');
  stream.stop();
});

test.each([
  [{ role: 'CANDIDATE' }, { role: 'CANDIDATE' }],
  [{ role: 'INTERVIEWER' }, { role: 'INTERVIEWER' }],
  [{ difficulty: 'EASY' }, { difficulty: 'HARD' }],
  [{ language: 'GO' }, { language: 'RUST' }],
])('%j does not fit %j, until one of them wishes nothing', async (hers, his) => {
  await enter(ada, hers);
  await enter(bob, his);
  expect(await statuses(ada, bob)).toEqual(['SEARCHING', 'SEARCHING']);

  await enter(bob);

  const { match } = await stateOf(ada);
  expect(match).toMatchObject({ opponent: { id: bob.id }, myRole: hers.role ?? 'INTERVIEWER' });
});

test('nobody is their own peer, observes, or enters with a match open', async () => {
  await Promise.all([enter(ada), enter(on(replica, ada))]);
  expect(await statuses(ada)).toEqual(['SEARCHING']);
  expect(await outcome(bob.mutate('enterMatchmaking', { role: 'OBSERVER' }))).toBe(
    'BAD_USER_INPUT/INVALID_INPUT',
  );

  await enter(bob);

  expect(await outcome(ada.mutate('enterMatchmaking', {}))).toBe('CONFLICT/MATCH_OPEN');
});

test('only its two can answer a match, an admin no more than another', async () => {
  const matchId = await propose();
  const admin = await server.account('ADMIN');

  for (const [person, id] of [
    [cyd, matchId],
    [admin, matchId],
    [ada, crypto.randomUUID()],
    [ada, 'no id'],
  ]) {
    for (const verb of ['accept', 'decline']) {
      expect(await answer(person, verb, id)).toBe('NOT_FOUND/MATCH_NOT_FOUND');
    }
  }
  expect(await statuses(ada, bob, cyd)).toEqual(['PROPOSED', 'PROPOSED', 'IDLE']);
});

test.each([
  ['a decline', (person, matchId) => answer(person, 'decline', matchId)],
  ['a cancellation', cancel],
  [
    'a ban',
    async ({ id }) =>
      (await server.account('ADMIN')).did('banUser', { userId: id, reason: 'Spam' }),
  ],
])('after %s the other searches on, ahead of who came later', async (_, leave) => {
  const leaver = await server.account();
  await enter(ada, { role: 'CANDIDATE' });
  const { match } = await enter(leaver);
  await enter(cyd, { role: 'CANDIDATE' });
  await answer(ada, 'accept', match.id);

  await leave(leaver, match.id);

  expect(await statuses(ada, cyd)).toEqual(['SEARCHING', 'SEARCHING']);
  expect((await enter(dan)).match.opponent.id).toBe(ada.id);
  expect(await answer(ada, 'accept', match.id)).toBe('NOT_FOUND/MATCH_NOT_FOUND');
});

test('at the time-out, who accepted is matched anew, and who did not answer is idle', async () => {
  const [first, second] = [
    await propose(ada, on(hurried, bob)),
    await propose(cyd, on(hurried, dan)),
  ];
  await answer(ada, 'accept', first);
  await enter(people[4]);

  await eventually(async () =>
    expect(await statuses(bob, cyd, dan)).toEqual(['IDLE', 'IDLE', 'IDLE']),
  );

  expect(await opponentOf(ada)).toBe(people[4].id);
  expect(await answer(cyd, 'accept', second)).toBe('NOT_FOUND/MATCH_NOT_FOUND');
});

test('a match cannot be accepted late, even if the worker is behind', async () => {
  const matchId = await propose();
  await server.sql(`UPDATE matches SET expires_at = now() - interval '1 second'`);

  expect(await answer(ada, 'accept', matchId)).toBe('CONFLICT/MATCH_EXPIRED');
});

test('under races across replicas, everyone gets one peer and one room', async () => {
  const twice = people.flatMap((person) => [person, on(replica, person)]);
  await Promise.all(twice.map((person) => person.mutate('enterMatchmaking', {})));
  await Promise.all(
    twice.map(async (person) => answer(person, 'accept', (await stateOf(person)).match.id)),
  );

  const states = await Promise.all(people.map(stateOf));
  expect(new Set(states.map(({ match }) => match.room.id)).size).toBe(4);
  for (const [index, { match }] of states.entries()) {
    const other = states[people.findIndex(({ id }) => id === match.opponent.id)].match;
    expect([other.opponent.id, other.room.id]).toEqual([people[index].id, match.room.id]);
    expect([match.room.myRole, other.room.myRole].sort()).toEqual(['CANDIDATE', 'INTERVIEWER']);
  }
});

test.each(['deleteRoom', 'forceCloseRoom'])('%s makes both idle', async (mutation) => {
  const [matchId, admin] = [await propose(), await server.account('ADMIN')];
  for (const person of [ada, bob]) await answer(person, 'accept', matchId);
  const roomId = (await stateOf(ada)).match.room.id;

  await admin.did(mutation, { roomId });

  expect(await statuses(ada, bob)).toEqual(['IDLE', 'IDLE']);
});

test('who may host no more rooms can search only as a candidate', async () => {
  const host = await server.account();
  await newRoom(host);
  await server.sql('UPDATE platform_settings SET room_quota = 1');
  try {
    expect(await outcome(host.mutate('enterMatchmaking', {}))).toBe('CONFLICT/ROOM_QUOTA_REACHED');
    expect((await enter(host, { role: 'CANDIDATE' })).status).toBe('SEARCHING');
  } finally {
    await server.sql('UPDATE platform_settings SET room_quota = NULL');
    await cancel(host);
  }
});
