import { randomUUID } from 'node:crypto';
import { happened } from '../../../../src/areas/interviews/happenings';
import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { newProblem, PROBLEM } from '../../problems/support';
import { askAnswer, fails, hint, KEY, review, says, settled, useModel } from './model';

const model = useModel();
const server = useServer(() => ({ env: model.env }));
const staffed = useRooms(server);
let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));
afterEach(() => jest.restoreAllMocks());

const CHANGES = `subscription ($roomId: ID!) { aiAnswerChanged(roomId: $roomId) { __typename status text } }`;
const next = async (stream) => (await stream.next()).data.aiAnswerChanged;

async function codingRoom(fields = {}) {
  const room = await staffed();
  const { roomId, host, candidate } = room;
  const problemId = await newProblem(admin, fields);
  await host.did('selectProblem', { roomId, problemId });
  await candidate.did('editCode', { roomId, text: 'const sum = a - b;' });
  return { ...room, problemId };
}

async function texts(client, roomId, args = 'first: 20') {
  const { aiAnswers } = await readRoom(
    client,
    roomId,
    `aiAnswers(${args}) { totalCount nodes { text } }`,
  );
  expect(aiAnswers.totalCount).toBe(aiAnswers.nodes.length);
  return aiAnswers.nodes.map(({ text }) => text);
}

describe('permissions', () => {
  test.each([
    ['requestHint', 'ai:request-hint', ['host', 'candidate'], ['observer']],
    ['requestReview', 'ai:request-review', ['host'], ['candidate', 'observer']],
  ])('%s needs %s', async (name, capability, allowed, refused) => {
    const room = await codingRoom();
    const input = { roomId: room.roomId };
    for (const who of refused) {
      const { error } = await room[who].mutate(name, input);
      expect(error).toMatchObject({ reason: 'MISSING_CAPABILITY', capability });
    }
    expect(await outcome(room.stranger.mutate(name, input))).toBe('FORBIDDEN/NOT_A_MEMBER');
    for (const who of allowed) {
      const answer = await (name === 'requestHint' ? hint : review)(room[who], room.roomId);
      expect(answer.status).toBe('DONE');
    }
    await room.host.did('changeRoomPhase', { ...input, phase: 'FINISHED' });
    expect(await outcome(room.host.mutate(name, input))).toBe('FORBIDDEN/ROOM_FINISHED');
    expect(model.requests).toHaveLength(allowed.length);
  });

  test('every participant reads a hint, and to others it is as unknown as any id', async () => {
    const { roomId, candidate, observer, stranger } = await codingRoom();
    const { id } = await hint(candidate, roomId);
    expect((await askAnswer(observer, id)).data.aiAnswer.text).toBe('Answer 1');
    for (const asked of [id, randomUUID(), 'nonsense']) {
      expect(await outcome(askAnswer(stranger, asked))).toBe('FORBIDDEN/NOT_A_MEMBER');
    }
  });

  test('a review shows to who asked, also after the end, and by no route to anyone else', async () => {
    const { roomId, host, candidate, observer } = await codingRoom();
    const stream = candidate.stream(CHANGES, { roomId });
    await server.listening(`ai:${roomId}`);
    model.script = [says('Private'), says('Shared')];
    const { id } = await review(host, roomId);
    await hint(candidate, roomId);
    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

    expect(await next(stream)).toMatchObject({ __typename: 'AiHint' });
    for (const other of [candidate, observer]) {
      const { data, error } = await askAnswer(other, id);
      expect([data.aiAnswer, error.reason]).toEqual([null, 'NOT_OWNER']);
      expect(await texts(other, roomId)).toEqual(['Shared']);
      expect(await texts(other, roomId, 'kind: REVIEW')).toEqual([]);
    }
    expect(model.prompts[1]).not.toContain('Private');
    expect(await texts(host, roomId)).toEqual(['Private', 'Shared']);
    expect(await texts(host, roomId, 'kind: REVIEW')).toEqual(['Private']);
  });

  test("a candidate who takes the interviewer's seat does not inherit the reviews", async () => {
    const { roomId, host, candidate } = await codingRoom();
    const { id } = await review(host, roomId);
    await host.did('assignParticipantRole', {
      roomId,
      userId: candidate.id,
      role: 'INTERVIEWER',
      swap: true,
    });
    expect(await outcome(askAnswer(candidate, id))).toBe('FORBIDDEN/NOT_OWNER');
  });

  test('a kick ends the subscription', async () => {
    const { roomId, host, observer } = await staffed();
    const stream = observer.stream(CHANGES, { roomId });
    await server.listening(`ai:${roomId}`);
    await host.did('kickParticipant', { roomId, userId: observer.id });
    expect(await stream.next()).toMatchObject({ ended: true, error: { code: 'FORBIDDEN' } });
  });
});

describe('hints and reviews', () => {
  test('a hint is pending, and the room stays writable, until the model has answered', async () => {
    const { roomId, candidate, observer } = await codingRoom();
    const stream = observer.stream(CHANGES, { roomId });
    await server.listening(`ai:${roomId}`);
    const held = model.hold();
    const asked = await candidate.did(
      'requestHint',
      { roomId },
      'hint { status requester { id } }',
    );
    expect(asked.hint).toEqual({ status: 'PENDING', requester: { id: candidate.id } });
    expect(await next(stream)).toMatchObject({ status: 'PENDING', text: null });

    const response = await held;
    await candidate.did('editCode', { roomId, text: 'meanwhile' });
    says(' Check the sign.\n')(response);
    expect(await next(stream)).toEqual({
      __typename: 'AiHint',
      status: 'DONE',
      text: 'Check the sign.',
    });
  });

  test('the model gets the problem, its examples, the code and the question, and no hidden case', async () => {
    const { roomId, host, candidate } = await codingRoom();
    await host.did('changeRoomLanguage', { roomId, language: 'TYPESCRIPT' });
    await hint(candidate, roomId, 'Why is it wrong?');
    await review(host, roomId, 'Why is it wrong?');

    expect(model.requests).toMatchObject(
      Array(2).fill({
        path: '/v1/chat/completions',
        headers: { authorization: `Bearer ${KEY}` },
        body: {
          model: 'test-model',
          max_tokens: 2000,
          messages: [{ role: 'system' }, { role: 'user' }],
        },
      }),
    );
    const parts = [
      PROBLEM.description,
      'two make three',
      'a - b',
      'TYPESCRIPT',
      'Why is it wrong?',
    ];
    for (const prompt of model.prompts) {
      for (const part of parts) expect(prompt).toContain(part);
      for (const secret of ['hidden-', candidate.username]) expect(prompt).not.toContain(secret);
    }
  });

  test('a hint follows on from the earlier ones for the same problem', async () => {
    const { roomId, host, candidate } = await codingRoom();
    await hint(candidate, roomId);
    await hint(candidate, roomId);
    await host.did('selectProblem', { roomId, problemId: await newProblem(admin) });
    await hint(candidate, roomId);
    expect(model.prompts.map((prompt) => prompt.includes('Answer 1'))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('a review is of the code as it was when it was asked for', async () => {
    const { roomId, host, candidate } = await codingRoom();
    const held = model.hold();
    await candidate.did('requestHint', { roomId });
    const { review } = await host.did('requestReview', { roomId }, 'review { id }');
    await candidate.did('editCode', { roomId, text: 'something else' });
    says('At last')(await held);
    await settled(host, review.id);
    expect(model.prompts[1]).toContain('a - b');
  });

  test('the largest problem, code and history make a prompt of under 52,000 characters', async () => {
    const example = { input: 'i'.repeat(2048), expectedOutput: 'o'.repeat(2048) };
    const { roomId, candidate } = await codingRoom({
      description: 'd'.repeat(10_000),
      examples: Array(5).fill(example),
    });
    await candidate.did('editCode', { roomId, text: `x${'😀'.repeat(60_000)}` });
    model.script = Array(5).fill(says('h'.repeat(10_000)));
    for (let count = 0; count < 5; count++) await hint(candidate, roomId, 'q'.repeat(1000));
    expect(model.prompts[4]).toContain('h'.repeat(10_000));
    expect(model.prompts[4].length).toBeLessThan(52_000);
    expect(model.prompts[4].isWellFormed()).toBe(true);
  });

  test('the session hears of hints and reviews that were given, and of no others', async () => {
    const { roomId, host, candidate, problemId } = await codingRoom();
    const run = jest.spyOn(happened, 'run');
    model.script = [fails(401)];
    await hint(candidate, roomId);
    await hint(candidate, roomId);
    await review(host, roomId);
    expect(run.mock.calls.map(([, happening]) => happening)).toMatchObject([
      { roomId, problemId, userId: candidate.id, kind: 'HINT_GIVEN' },
      { roomId, problemId, userId: host.id, kind: 'REVIEW_GIVEN' },
    ]);
  });

  test('an empty editor and a bad question are refused before the model is asked', async () => {
    const { roomId, host } = await staffed();
    expect(await outcome(host.mutate('requestReview', { roomId }))).toBe('CONFLICT/NO_CODE');
    for (const question of ['q'.repeat(1001), 'a\0']) {
      const { error } = await host.mutate('requestHint', { roomId, question });
      expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'question' });
    }
    expect(await texts(host, roomId)).toEqual([]);
  });

  test('answers come in pages, oldest first', async () => {
    const { roomId, candidate } = await staffed();
    for (let count = 0; count < 3; count++) await hint(candidate, roomId);
    const page = (args) =>
      readRoom(candidate, roomId, `aiAnswers(${args}) { nodes { text } pageInfo { endCursor } }`);
    const { aiAnswers: first } = await page('first: 2');
    const { aiAnswers: second } = await page(`after: "${first.pageInfo.endCursor}"`);
    expect([first.nodes, second.nodes]).toEqual([
      [{ text: 'Answer 1' }, { text: 'Answer 2' }],
      [{ text: 'Answer 3' }],
    ]);
  });

  test('an answer for a room that was deleted meanwhile is dropped quietly', async () => {
    const { roomId, host } = await staffed();
    const held = model.hold();
    await host.did('requestHint', { roomId });
    const response = await held;
    await host.did('deleteRoom', { roomId });
    const logged = server.logs.length;
    says('Too late')(response);
    await eventually(async () =>
      expect(
        await server.sql("SELECT FROM graphile_worker.jobs WHERE task_identifier = 'ask-model'"),
      ).toEqual([]),
    );
    expect(server.logs.slice(logged).filter(({ err }) => err)).toEqual([]);
  });
});
