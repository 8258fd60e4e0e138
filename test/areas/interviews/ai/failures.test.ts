import { askModel } from '../../../../src/areas/interviews/ai/tasks';
import { newRoom } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { fails, hint, KEY, says, sends, settled, useModel } from './model';

jest.setTimeout(60_000);

const model = useModel();
const server = useServer(() => ({ env: model.env }));
let user, roomId;
beforeAll(async () => (user = await server.account()));
beforeEach(async () => ({ roomId } = await newRoom(user)));

const inAnHour = new Date(Date.now() + 3_600_000).toUTCString();

test.each([
  ['a wrong key', 'MODEL_REJECTED', fails(401, { code: 'invalid_api_key' })],
  ['an unknown model', 'MODEL_REJECTED', fails(404, { code: 'model_not_found' })],
  ['a redirect', 'MODEL_REJECTED', sends(307, {}, { location: '/elsewhere' })],
  [
    'no credit',
    'MODEL_QUOTA_EXHAUSTED',
    fails(429, { type: 'insufficient_quota', code: 'credit_balance_exhausted' }),
  ],
  ['a long wait in seconds', 'MODEL_BUSY', fails(429, {}, { 'retry-after': '3600' })],
  ['a long wait in milliseconds', 'MODEL_BUSY', fails(429, {}, { 'retry-after-ms': '3600000' })],
  ['a long wait until a date', 'MODEL_UNAVAILABLE', fails(503, {}, { 'retry-after': inAnHour })],
  ['a filtered prompt', 'MODEL_DECLINED', fails(400, { code: 'content_filter' })],
  ['a filtered answer', 'MODEL_DECLINED', says('Well', { finish: 'content_filter' })],
  ['a refusal', 'MODEL_DECLINED', says(null, { refusal: 'I would rather not.' })],
  ['an empty answer', 'MODEL_ANSWER_INVALID', says('', { finish: 'length' })],
  ['no choices', 'MODEL_ANSWER_INVALID', sends(200, { choices: [] })],
  ['a web page', 'MODEL_ANSWER_INVALID', (response) => response.end('<html>')],
  ['an oversized body', 'MODEL_ANSWER_INVALID', says('x'.repeat(2_000_000))],
])('%s ends as %s, with no second try', async (_, reason, treat) => {
  model.script = [treat];
  expect(await hint(user, roomId)).toMatchObject({
    status: 'FAILED',
    text: null,
    failure: { reason },
  });
  expect(model.requests).toHaveLength(1);
});

test("the endpoint's own words go to the log without the key, and not to the client", async () => {
  model.script = [fails(401, { message: `Incorrect API key provided: ${KEY}` })];
  expect(JSON.stringify(await hint(user, roomId))).not.toContain('Incorrect');
  await eventually(() =>
    expect(JSON.stringify(server.logs)).toContain('Incorrect API key provided: [key]'),
  );
  expect(JSON.stringify(server.logs)).not.toContain(KEY);
});

test('a 429 is tried again, no sooner than Retry-After says', async () => {
  model.script = [fails(429, { code: 'rate_limit_exceeded' }, { 'retry-after': '4' })];
  expect(await hint(user, roomId)).toMatchObject({ status: 'DONE', text: 'Answer 2' });
  const [first, second] = model.requests;
  expect(second.time - first.time).toBeGreaterThanOrEqual(4000);
});

test('server errors and dropped connections are tried three times in all', async () => {
  model.script = [
    fails(500),
    (response) => response.destroy(),
    (response) => response.writeHead(502).end('Bad gateway'),
  ];
  expect((await hint(user, roomId)).failure.reason).toBe('MODEL_UNAVAILABLE');
  expect(model.requests).toHaveLength(3);
});

test('a model that asks for max_completion_tokens gets the limit under that name', async () => {
  model.script = [
    fails(400, { message: "Use 'max_completion_tokens' instead.", param: 'max_tokens' }),
  ];
  expect((await hint(user, roomId)).status).toBe('DONE');
  expect(model.requests[1].body).toEqual({
    model: 'test-model',
    messages: expect.any(Array),
    max_completion_tokens: 2000,
  });
});

test.each([
  ['ran out of tokens', says('Try to', { finish: 'length' }), 'Try to', true],
  ['is too long', says('x'.repeat(12_001)), 'x'.repeat(12_000), true],
  ['holds what cannot be stored', says('a\0b\ud800'), 'ab\ufffd', false],
])('an answer that %s is kept as far as it can be', async (_, treat, text, isTruncated) => {
  model.script = [treat];
  expect(await hint(user, roomId)).toMatchObject({ status: 'DONE', text, isTruncated });
});

test('a job that runs again leaves its answer alone', async () => {
  const answer = await hint(user, roomId);
  const { services } = server.server.core;
  const job = { answerId: answer.id, scene: '', tries: 0 };
  await askModel.run(services, job, { number: 1, signal: new AbortController().signal });
  await askModel.giveUp(services, job, new Error('The worker died.'));
  expect(await settled(user, answer.id)).toEqual(answer);
  expect(model.requests).toHaveLength(1);
});
