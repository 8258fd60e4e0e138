import { randomUUID } from 'node:crypto';
import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { MISSING, NOT_A_MEMBER, useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);

let room;
const callers = {};

beforeAll(async () => {
  room = await interview();
  const { inviteCode, roomId } = room;
  const [early, leaver, latecomer, kicked] = await Promise.all(
    Array.from({ length: 4 }, () => server.account()),
  );
  for (const guest of [early, leaver, kicked]) await guest.did('joinRoom', { inviteCode });
  await early.did('leaveRoom', { roomId });
  await room.enter('WARMUP');
  await latecomer.did('joinRoom', { inviteCode });
  await leaver.did('leaveRoom', { roomId });
  await room.do('kickParticipant', { userId: kicked.id });
  await room.enter('FINISHED');
  Object.assign(callers, { ...room, interviewer: room.host, early, leaver, latecomer, kicked });
});

const TABLE = [
  // caller, session, report, export
  ['candidate', 'ok', 'ok', MISSING],
  ['interviewer', 'ok', MISSING, MISSING],
  ['observer', 'ok', MISSING, MISSING],
  ['leaver', 'ok', MISSING, MISSING],
  ['latecomer', 'ok', MISSING, MISSING],
  ['early', NOT_A_MEMBER, NOT_A_MEMBER, MISSING],
  ['kicked', NOT_A_MEMBER, NOT_A_MEMBER, MISSING],
  ['stranger', NOT_A_MEMBER, NOT_A_MEMBER, MISSING],
  ['admin', 'ok', 'ok', 'ok'],
];

async function outcomesOf(client) {
  const asks = [room.askSession(client), room.askReport(client), room.askExport(client, 'JSON')];
  return Promise.all(asks.map(outcome));
}

test.each(TABLE)('%s: session %s, report %s, export %s', async (name, ...expected) => {
  expect(await outcomesOf(callers[name])).toEqual(expected);
});

test.each(TABLE)('the lists of %s agree with the single checks', async (name, session, report) => {
  const lists = (sessions, reports) => `{
    sessions: ${sessions} { totalCount nodes { id } }
    reports: ${reports} { totalCount nodes { id: sessionId } }
  }`;
  const page = (isOwn) => ({
    totalCount: Number(isOwn),
    nodes: isOwn ? [{ id: room.sessionId }] : [],
  });
  const isAdmin = name === 'admin';
  const expected = {
    sessions: page(session === 'ok' && !isAdmin),
    reports: page(report === 'ok' && !isAdmin),
  };
  const filter = `(userId: "${callers[name].id}")`;

  expect(await callers[name].data(lists('sessions', 'reports'))).toEqual(expected);
  expect(await room.admin.data(lists(`allSessions${filter}`, `allReports${filter}`))).toEqual(
    expected,
  );
});

test.each([
  ['allSessions', 'session:view-any'],
  ['allReports', 'report:view-any'],
])('%s needs %s', async (field, capability) => {
  const query = `{ ${field} { totalCount } }`;
  expect((await room.candidate.send(query)).error).toMatchObject({ code: 'FORBIDDEN', capability });
  expect((await room.admin.data(query))[field].totalCount).toBe(1);
  const malformed = await room.admin.data(`{ ${field}(userId: "x") { totalCount } }`);
  expect(malformed[field].totalCount).toBe(0);
});

test.each([
  ['sessions', 'session:view-own'],
  ['reports', 'report:view-own'],
])('%s needs %s, which nobody holds while signed out', async (field, capability) => {
  const { status, error } = await server.client().send(`{ ${field} { totalCount } }`);
  expect([status, error.capability]).toEqual([401, capability]);
});

test('a foreign id, an unknown one and a malformed one get the same answer', async () => {
  const { stranger, sessionId } = room;
  for (const ask of ['askSession', 'askReport']) {
    const [foreign, ...others] = await Promise.all(
      [sessionId, randomUUID(), 'x'].map((id) => room[ask](stranger, '__typename', id)),
    );
    expect(foreign.status).toBe(403);
    for (const { status, errors } of others)
      expect([status, errors]).toEqual([403, foreign.errors]);
  }
});

test('an id is accepted in upper case', async () => {
  const { data } = await room.askReport(room.candidate, 'sessionId', room.sessionId.toUpperCase());
  expect(data.report.sessionId).toBe(room.sessionId);
});

test('a session does not lead the interviewer to its report', async () => {
  const { data, error } = await room.askSession(room.host, 'name report { scores { overall } }');
  expect(data.session).toEqual({ name: 'Interview', report: null });
  expect(error).toMatchObject({ scope: 'session', capability: 'report:view' });
});

test('deleting the room changes nobody’s access', async () => {
  await room.do('deleteRoom');
  for (const [name, ...expected] of TABLE) {
    expect([name, ...(await outcomesOf(callers[name]))]).toEqual([name, ...expected]);
  }
  expect(await room.session('status')).toEqual({ status: 'FINISHED' });
});
