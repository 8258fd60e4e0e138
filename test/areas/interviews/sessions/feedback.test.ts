import { outcome } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { MISSING, NOT_A_MEMBER, useInterviews } from './support';

const server = useServer();
const interview = useInterviews(server);
const finished = async (others?) => (await interview(others)).enter('WARMUP', 'FINISHED');

const ENTRY = '{ author { id } recipient { id } ratings { overall } comment }';
const REPORT = `scores { overall correctness speed independence feedback } feedback ${ENTRY}`;

test('each seat holder sees their own entry at once, and the other’s when both have answered', async () => {
  const room = await finished();
  const { host, candidate } = room;
  const entry = (author, recipient, overall, comment) => ({
    author: { id: author.id },
    recipient: { id: recipient.id },
    ratings: { overall },
    comment,
  });
  const both = [entry(host, candidate, 4, 'Clear.'), entry(candidate, host, 2, null)];
  const read = (client) => room.askSession(client, `myFeedback ${ENTRY} feedback ${ENTRY}`);

  await room.rate(host, 4, { comment: 'Clear.' });
  expect(await read(host)).toMatchObject({
    data: { session: { myFeedback: both[0], feedback: null } },
    error: { reason: 'AWAITING_FEEDBACK' },
  });
  expect(await read(candidate)).toMatchObject({
    data: { session: { myFeedback: null, feedback: null } },
    error: { reason: 'AWAITING_FEEDBACK' },
  });

  const answer = await room.rate(candidate, 2, { comment: ' ' }, `session { feedback ${ENTRY} }`);
  expect(answer.data.giveFeedback.session.feedback).toEqual(both);
  for (const client of [host, room.admin]) {
    expect((await read(client)).data.session.feedback).toEqual(both);
  }
  expect(await outcome(read(room.observer))).toBe(MISSING);
  expect((await room.report(REPORT)).feedback).toEqual(both[0]);
});

test('a lone entry changes nothing that the candidate can read, even if they are an admin', async () => {
  const candidate = await server.account('ADMIN');
  const room = await finished({ candidate });
  const read = async () => [
    await room.session(
      `myCapabilities feedback ${ENTRY} timeline { totalCount } report { ${REPORT} }`,
    ),
    (await room.askExport(candidate, 'JSON')).data.exportReport.content,
    (await room.askExport(candidate, 'CSV')).data.exportReport.content,
  ];

  const before = await read();
  expect(await outcome(room.rate(room.host, 1, { comment: 'Not yet.' }))).toBe('ok');
  expect(await read()).toEqual(before);

  const events = await server.events("type = 'session.giveFeedback.approved' AND subject_id = $1", [
    room.sessionId,
  ]);
  expect(events.map(({ data }) => data.input)).toEqual([{ sessionId: room.sessionId }]);

  await room.rate(candidate, 5);
  expect((await room.report(REPORT)).scores.feedback).toBe(0);
});

test('only the seat holders may rate', async () => {
  const room = await finished();
  const others = [room.observer, room.stranger, room.admin, server.client()];
  expect(await Promise.all(others.map((client) => outcome(room.rate(client, 3))))).toEqual([
    MISSING,
    NOT_A_MEMBER,
    NOT_A_MEMBER,
    'UNAUTHENTICATED/NOT_SIGNED_IN',
  ]);
});

test('of several answers at once, one counts', async () => {
  const room = await finished();
  const outcomes = await Promise.all(
    [1, 2, 3, 4].map((mark) => outcome(room.rate(room.host, mark))),
  );
  expect(outcomes.toSorted()).toEqual([...Array(3).fill('FORBIDDEN/FEEDBACK_ALREADY_GIVEN'), 'ok']);
  const { myFeedback } = await room.session('myFeedback { ratings { overall } }', room.host);
  expect(myFeedback.ratings.overall).toBe(outcomes.indexOf('ok') + 1);
});

test('there is no feedback before the finish, nor if the room is deleted before it', async () => {
  const room = await (await interview()).enter('WARMUP', 'CODING', 'WRAPUP');
  expect(await outcome(room.rate(room.host, 3))).toBe('FORBIDDEN/SESSION_NOT_FINISHED');
  await room.do('deleteRoom');
  expect(await outcome(room.rate(room.host, 3))).toBe('FORBIDDEN/SESSION_NOT_FINISHED');
});

test('who left before the finish may rate, also once the room is gone', async () => {
  const room = await (await interview()).enter('WARMUP');
  await room.candidate.did('leaveRoom', { roomId: room.roomId });
  await room.enter('FINISHED');
  await room.do('deleteRoom');
  expect(await outcome(room.rate(room.candidate, 3))).toBe('ok');
});

test('a kicked candidate neither rates nor is rated', async () => {
  const room = await (await interview()).enter('WARMUP');
  await room.do('kickParticipant', { userId: room.candidate.id });
  await room.enter('FINISHED');
  expect(await outcome(room.rate(room.candidate, 1))).toBe(NOT_A_MEMBER);
  expect(await outcome(room.rate(room.host, 1))).toBe('FORBIDDEN/NO_PEER');
});

test('bad input names its field, and does not use up the answer', async () => {
  const room = await finished();
  for (const [mark, comment, field] of [
    [0, null, 'ratings.communication'],
    [6, null, 'ratings.communication'],
    [3, 'a'.repeat(4001), 'comment'],
    [3, 'a\0', 'comment'],
  ]) {
    const { error } = await room.rate(room.host, mark, { comment });
    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
  }
  const sessionId = room.sessionId.toUpperCase();
  expect(await outcome(room.rate(room.host, 3, { sessionId }))).toBe('ok');
});
