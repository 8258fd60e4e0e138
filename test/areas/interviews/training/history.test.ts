import { newRoom, outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { newProblem } from '../../problems/support';
import { MISSING, NOT_A_MEMBER, useInterviews } from '../sessions/support';

const server = useServer();
const limited = useServer(() => ({
  env: { DATABASE_URL: server.databaseUrl, USHER_RATE_LIMITS: 'on' },
}));
const newInterview = useInterviews(server);

const viewer = async (client, selection) =>
  (await client.data(`{ viewer { ${selection} } }`)).viewer;

/** A finished session on a new problem, in which the candidate passed so many of four cases. */
async function practise(
  candidate,
  { passed = 4, tags = [], hints = 0, minutes = 0, on = undefined } = {},
) {
  const interview = await newInterview({ candidate });
  const problemId = (interview.problemId = await newProblem(interview.admin, { tags }));
  await interview.do('selectProblem', { problemId });
  await interview.enter('WARMUP', 'CODING');
  await interview.wait(minutes);
  for (let hint = 0; hint < hints; hint++) await interview.tell('HINT_GIVEN');
  await interview.judge(problemId, passed);
  await interview.enter('FINISHED');
  if (on)
    await server.sql('UPDATE sessions SET started_at = $2 WHERE id = $1', [
      interview.sessionId,
      on,
    ]);
  return interview;
}

describe('a candidate with three sessions', () => {
  let candidate, solved, failed, helped;
  beforeAll(async () => {
    candidate = await server.account();
    // A Sunday's last moment, the Monday after it, and the next month.
    solved = await practise(candidate, {
      tags: ['graphs', 'arrays'],
      on: '2026-03-29T23:59:59.999Z',
    });
    failed = await practise(candidate, { tags: ['graphs'], passed: 0, on: '2026-03-30T00:00:00Z' });
    helped = await practise(candidate, {
      tags: ['graphs', 'trees'],
      hints: 1,
      minutes: 31,
      on: '2026-04-01T12:00:00Z',
    });
    await (await newInterview({ candidate })).enter('WARMUP');
  });

  const compare = (client, ids) =>
    client.send(
      'query ($ids: [ID!]!) { compareReports(sessionIds: $ids) { reports { sessionId } dimensions { name values } } }',
      { ids },
    );

  test.each([
    [
      'DAY',
      [
        ['03-29', 1, 100, 1],
        ['03-30', 1, 0, 0],
        ['04-01', 1, 90, 1],
      ],
    ],
    [
      'WEEK',
      [
        ['03-23', 1, 100, 1],
        ['03-30', 2, 45, 1],
      ],
    ],
    [
      'MONTH',
      [
        ['03-01', 2, 50, 1],
        ['04-01', 1, 90, 1],
      ],
    ],
  ])('has statistics by %s, without the one that runs', async (interval, periods) => {
    const fields = 'start sessionCount averageScore solvedCount';
    const { statistics } = await viewer(
      candidate,
      `statistics(interval: ${interval}) { ${fields} }`,
    );
    expect(statistics.map(Object.values)).toEqual(
      periods.map(([day, ...figures]) => [`2026-${day}T00:00:00.000Z`, ...figures]),
    );
  });

  test("their interviewer's statistics show no score of theirs, and no weakness", async () => {
    const seen = await viewer(
      solved.host,
      'statistics(interval: MONTH) { sessionCount reportCount averageScore } weaknesses { topic }',
    );
    expect(seen.statistics[0]).toEqual({ sessionCount: 2, reportCount: 0, averageScore: null });
    expect(seen.weaknesses).toEqual([]);
  });

  test('has weaknesses by tag, each with its evidence', async () => {
    const fields =
      'topic occurrences attemptCount evidence { sessionId reasons attempt { passed } }';
    const slow = {
      sessionId: helped.sessionId,
      reasons: ['HINTED', 'SLOW'],
      attempt: { passed: 4 },
    };
    const unsolved = { sessionId: failed.sessionId, reasons: ['UNSOLVED'], attempt: { passed: 0 } };

    expect((await viewer(candidate, `weaknesses { ${fields} }`)).weaknesses).toEqual([
      { topic: 'graphs', occurrences: 2, attemptCount: 3, evidence: [slow, unsolved] },
      { topic: 'trees', occurrences: 1, attemptCount: 1, evidence: [slow] },
    ]);
  });

  test('compares reports in the order asked for, as an admin may', async () => {
    const ids = [failed.sessionId, solved.sessionId];
    for (const client of [candidate, solved.admin]) {
      expect((await compare(client, ids)).data.compareReports).toEqual({
        reports: ids.map((sessionId) => ({ sessionId })),
        dimensions: [
          ...['overall', 'correctness', 'speed', 'independence'].map((name) => ({
            name,
            values: [0, 100],
          })),
          { name: 'feedback', values: [null, null] },
        ],
      });
    }
  });

  test('one report that the caller may not read refuses the comparison, with no score', async () => {
    const foreign = await practise(solved.stranger);
    const own = [solved.sessionId, failed.sessionId];

    for (const [client, ids, refusal] of [
      [candidate, [...own, foreign.sessionId], NOT_A_MEMBER],
      [candidate, [...own, crypto.randomUUID()], NOT_A_MEMBER],
      [candidate, [...own, 'no id'], NOT_A_MEMBER],
      [solved.host, own, MISSING],
    ]) {
      const response = await compare(client, ids);
      expect([await outcome(response), response.data?.compareReports ?? null]).toEqual([
        refusal,
        null,
      ]);
    }
  });

  test('fewer than two, more than ten, a repeat and a running session are refused', async () => {
    const { sessionId } = solved;
    const eleven = Array.from({ length: 11 }, () => crypto.randomUUID());
    for (const ids of [[], [sessionId], eleven, [sessionId, sessionId.toUpperCase()]]) {
      expect(await outcome(compare(candidate, ids))).toBe('BAD_USER_INPUT/INVALID_INPUT');
    }
    const running = await (await newInterview({ candidate })).enter('WARMUP');
    expect(await outcome(compare(candidate, [sessionId, running.sessionId]))).toBe(
      'CONFLICT/NO_REPORT',
    );
  });
});

describe('deleteSession', () => {
  const HISTORY = `{
    sessions { totalCount } reports { totalCount }
    viewer { statistics { sessionCount } weaknesses { topic } }
  }`;

  test("empties the caller's history, and leaves the other's and the admin's", async () => {
    const candidate = await server.account();
    const interview = await practise(candidate, { tags: ['graphs'], passed: 0 });
    const { sessionId, host, admin } = interview;
    await interview.rate(candidate, 5);
    const theirs = 'candidate { id } participants { totalCount } myCapabilities';
    const before = [await host.data(HISTORY), await interview.session(theirs, host)];

    expect(await candidate.did('deleteSession', { sessionId }, 'sessionId')).toEqual({ sessionId });

    expect(await candidate.data(HISTORY)).toEqual({
      sessions: { totalCount: 0 },
      reports: { totalCount: 0 },
      viewer: { statistics: [], weaknesses: [] },
    });
    expect(await outcome(interview.askSession(candidate))).toBe(NOT_A_MEMBER);
    expect(await outcome(interview.askReport(candidate))).toBe(NOT_A_MEMBER);
    expect([await host.data(HISTORY), await interview.session(theirs, host)]).toEqual(before);
    expect(await outcome(interview.rate(host, 3))).toBe('ok');
    const { allReports } = await admin.data(
      `{ allReports(userId: "${candidate.id}") { nodes { sessionId } } }`,
    );
    expect(allReports.nodes).toEqual([{ sessionId }]);
  });

  test('is for those who took part, once it has ended', async () => {
    const { sessionId, candidate, stranger, admin } = await (await newInterview()).enter('WARMUP');
    const refusalOf = (client) => outcome(client.mutate('deleteSession', { sessionId }));

    expect(await Promise.all([candidate, stranger, admin].map(refusalOf))).toEqual([
      'CONFLICT/SESSION_RUNNING',
      NOT_A_MEMBER,
      NOT_A_MEMBER,
    ]);
  });
});

test('the active room is the unfinished one that was joined last', async () => {
  const person = await server.account();
  const active = async () => (await viewer(person, 'activeRoom { id }')).activeRoom?.id;
  expect(await active()).toBeUndefined();
  const [own, joined] = [await newRoom(person), await newInterview({ candidate: person })];
  expect(await active()).toBe(joined.roomId);

  await joined.enter('WARMUP', 'FINISHED');
  expect(await active()).toBe(own.roomId);
  await person.did('leaveRoom', { roomId: own.roomId });
  expect(await active()).toBeUndefined();
});

test('quotas show what is used of each limit', async () => {
  const person = limited.client((await server.account()).token);
  const { roomId } = await newRoom(person);
  await person.did('editCode', { roomId, text: 'for (;;);' });
  await person.did('runCode', { roomId });
  await server.sql('UPDATE platform_settings SET room_quota = 1000');

  expect((await viewer(person, 'quotas { name used limit resetsAt }')).quotas).toEqual([
    { name: 'ROOMS', used: 1, limit: 1000, resetsAt: null },
    { name: 'OPEN_RUNS', used: 1, limit: 4, resetsAt: null },
    { name: 'RUNS', used: 1, limit: 30, resetsAt: expect.any(String) },
    { name: 'ANALYSES', used: 0, limit: 30, resetsAt: null },
    { name: 'AI_REQUESTS', used: 0, limit: expect.any(Number), resetsAt: null },
  ]);
});
