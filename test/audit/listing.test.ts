import { randomUUID } from 'node:crypto';
import { appendEvents } from '../../src/audit/events';
import { listEvents } from '../../src/audit/reading';
import { askRoom, outcome, staffedRoom } from '../support/rooms';
import { useServer } from '../support/server';

const server = useServer();

let admin, db;
beforeAll(async () => {
  admin = await server.account('ADMIN');
  db = server.server.core.services.database.manager;
});

const query = (selection) => `query ($filter: AuditEventFilter, $first: Int, $after: String) {
  auditEvents(filter: $filter, first: $first, after: $after) {
    totalCount nodes { ${selection} } pageInfo { hasNextPage endCursor }
  }
}`;

async function list(filter, selection, page = {}) {
  await server.server.core.services.auditLog.flush();
  return (await admin.data(query(selection), { filter, ...page })).auditEvents;
}

test('a USER may not read the trail', async () => {
  const { status, error } = await (await server.account()).send(query('id'));

  expect([status, error.capability]).toEqual([403, 'user:manage']);
});

test('it says why a person was refused: the field, the capability and the reason', async () => {
  const { roomId, host, candidate } = await staffedRoom(server);
  await host.did('lockEditor', { roomId });
  await candidate.mutate('editCode', { roomId, text: 'x' });
  await askRoom(candidate, roomId, 'inviteCode');

  const { nodes } = await list(
    { userId: candidate.id, verdict: 'REJECTED' },
    `type verdict code reason user { username } scope scopeId data
     decisions { field guard isAllowed code reason scope capability subjectId }`,
  );

  const refusal = { verdict: 'REJECTED', code: 'FORBIDDEN', scope: 'room', scopeId: roomId };
  expect(nodes).toMatchObject([
    { ...refusal, type: 'room.read.rejected', reason: 'MISSING_CAPABILITY' },
    {
      ...refusal,
      type: 'room.editCode.rejected',
      reason: 'EDITOR_LOCKED',
      data: { input: { roomId } },
    },
  ]);
  expect(nodes[1].user).toEqual({ username: candidate.username });
  expect(nodes[1].decisions.filter(({ isAllowed }) => !isAllowed)).toEqual([
    {
      field: 'Mutation.editCode',
      guard: 'Mutation.editCode',
      isAllowed: false,
      code: 'FORBIDDEN',
      reason: 'EDITOR_LOCKED',
      scope: 'room',
      capability: 'code:edit',
      subjectId: roomId,
    },
  ]);
});

test("a banned account's refusals are found under its id", async () => {
  const user = await server.account();
  await admin.did('banUser', { userId: user.id });
  await user.send('{ viewer { id } }');

  const { nodes } = await list({ userId: user.id, verdict: 'REJECTED' }, 'reason');

  expect(nodes).toEqual([{ reason: 'ACCOUNT_BANNED' }]);
});

describe('among known events', () => {
  const [ann, bob, red, blue] = Array.from({ length: 4 }, () => randomUUID());
  const day = (n) => `2001-01-0${n}T00:00:00.000Z`;
  const UNTIL = { until: day(9) };
  // In the order of storing, which is not that of time.
  const EVENTS = [
    ['b', 2, 'room.editCode.rejected', bob, red, 'room', red],
    ['a', 1, 'room.editCode.approved', ann, red, 'room', red],
    ['c', 2, 'room.editCode.failed', ann, blue, 'room', blue],
    ['d', 2, 'user.banUser.approved', ann, bob, 'platform', null],
    ['e', 3, 'user_role_changed', null, bob, 'tenant', blue],
  ] as const;
  const names = ({ nodes }) => nodes.map(({ data }) => data.name).join('');

  beforeAll(() =>
    appendEvents(
      db,
      EVENTS.map(([name, n, type, userId, subjectId, scope, scopeId]) => ({
        ...{ type, userId, subjectId, scope, scopeId },
        data: { name },
        timestamp: new Date(day(n)),
      })),
    ),
  );

  test.each([
    ['nothing', {}, 'edcba'],
    ['nulls', { userId: null, verdict: null }, 'edcba'],
    ['a user', { userId: ann.toUpperCase() }, 'dca'],
    ['a subject', { subjectId: bob.toUpperCase() }, 'ed'],
    ['a scope', { scope: 'room' }, 'cba'],
    ['a scope and its id', { scope: 'room', scopeId: blue }, 'c'],
    ['approvals', { verdict: 'APPROVED' }, 'da'],
    ['failures', { verdict: 'FAILED' }, 'c'],
    ['a type', { type: 'room.editCode.rejected' }, 'b'],
    ['a time range', { since: day(2), until: day(3) }, 'dcb'],
    ['the first year', { since: '0000-01-01T00:00:00Z' }, 'edcba'],
    ['a malformed user id', { userId: 'x' }, ''],
    ['an empty id', { scopeId: '' }, ''],
    ['wildcards, quotes and a NUL', { type: "room.%'\0" }, ''],
  ])('a filter by %s finds just its events, newest first', async (_, filter, expected) => {
    const page = await list({ ...UNTIL, ...filter }, 'data');

    expect([names(page), page.totalCount]).toEqual([expected, expected.length]);
  });

  test('pages follow each other through events of one instant', async () => {
    const pages = [];
    for (let after = null, more = true; more;) {
      const page = await list(UNTIL, 'data', { first: 2, after });
      pages.push(names(page));
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
    }
    expect(pages).toEqual(['ed', 'cb', 'a']);
  });

  test('an event that decides nothing has no verdict and no decisions', async () => {
    const { nodes } = await list(
      { ...UNTIL, scope: 'tenant' },
      'verdict reason user { id } decisions { reason }',
    );

    expect(nodes).toEqual([{ verdict: null, reason: null, user: null, decisions: [] }]);
  });

  test("a client's filter cannot widen the one that an area sets", async () => {
    const within = (filter) => listEvents(db, {}, { scopeId: red }, filter).then(names);

    expect([await within({ userId: ann }), await within({ scopeId: blue })]).toEqual(['a', '']);
  });

  test('a reversed range and a forged cursor are bad input', async () => {
    const ask = (variables) => outcome(admin.send(query('id'), variables));
    const after = Buffer.from(JSON.stringify(['events', [day(1), '9'.repeat(30)]])).toString(
      'base64url',
    );

    expect(await ask({ filter: { since: day(2), until: day(1) } })).toBe(
      'BAD_USER_INPUT/INVALID_INPUT',
    );
    expect(await ask({ after })).toBe('BAD_USER_INPUT/INVALID_CURSOR');
  });
});

describe('among many events', () => {
  const rare = randomUUID();
  beforeAll(async () => {
    await server.sql(
      `INSERT INTO events (type, user_id, subject_id, scope, scope_id, data, timestamp)
       SELECT 'room.read.approved', id, id, 'room', id, '{}', '2002-01-01'::timestamptz + n * interval '1 s'
       FROM generate_series(1, 5000) AS n, LATERAL (SELECT md5(n::text)::uuid AS id) AS ids`,
    );
    await server.sql('ANALYZE events');
  });

  test.each([
    ['events_by_time', {}],
    ['events_by_time', { since: new Date('2002-01-01'), until: new Date('2002-01-02') }],
    ['events_by_user', { userId: rare }],
    ['events_by_subject', { subjectId: rare }],
    ['events_by_scope', { scope: 'tenant' }],
    ['events_by_scope_id', { scope: 'room', scopeId: rare }],
    ['events_by_phase', { verdict: 'REJECTED' }],
    ['events_by_type', { type: 'user.banUser.approved' }],
  ])('the index %s serves its filter', async (index, filter) => {
    const explaining = { query: (sql, values) => db.query(`EXPLAIN ${sql}`, values) };

    const { nodes: plan } = await listEvents(explaining, {}, filter);

    expect(JSON.stringify(plan)).toContain(` ${index} `);
  });
});
