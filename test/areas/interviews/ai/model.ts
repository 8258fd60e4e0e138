import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { eventually } from '../../../support/server';

export const KEY = 'sk-test-5501';

export const sends =
  (status: number, body: unknown, headers = {}) =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));

export const says = (content, { finish = 'stop', refusal = null } = {}) =>
  sends(200, {
    id: 'chatcmpl-1',
    object: 'chat.completion',
    choices: [
      { index: 0, message: { role: 'assistant', content, refusal }, finish_reason: finish },
    ],
  });

export const fails = (status: number, error = {}, headers = {}) =>
  sends(status, { error: { message: 'It failed.', param: null, code: null, ...error } }, headers);

/** A chat-completions endpoint on loopback. */
export class TestModel {
  /** Each with its path, headers, JSON body and time. */
  requests = [];
  /** How it treats the next requests, in order. After them, it says "Answer N". */
  script = [];

  private readonly server = createServer(async (request, response) => {
    const { url: path, headers } = request;
    this.requests.push({ path, headers, body: await json(request), time: Date.now() });
    (this.script.shift() ?? says(`Answer ${this.requests.length}`))(response);
  });

  /** The settings that lead to it. */
  get env() {
    return {
      USHER_AI_URL: `http://127.0.0.1:${this.server.address().port}/v1`,
      USHER_AI_KEY: KEY,
      USHER_AI_MODEL: 'test-model',
    };
  }

  /** The text of each prompt so far. */
  get prompts() {
    return this.requests.map(({ body }) => body.messages.map(({ content }) => content).join('\n'));
  }

  /** Leaves the next request unanswered, and gives its response once it has come. */
  hold() {
    return new Promise((resolve) => this.script.push(resolve));
  }

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}

export function useModel() {
  const model = new TestModel();
  beforeAll(() => model.start());
  beforeEach(() => {
    Object.assign(model, { requests: [], script: [] });
  });
  afterAll(() => model.stop());
  return model;
}

const ANSWER = '__typename id status question text isTruncated failure { reason message }';

export function askAnswer(client, id: string) {
  return client.send(`query ($id: ID!) { aiAnswer(id: $id) { ${ANSWER} } }`, { id });
}

/** The answer, once it is no longer pending. Retries take seconds, so it waits several rounds. */
export async function settled(client, id: string, rounds = 3) {
  try {
    return await eventually(async () => {
      const { aiAnswer } = (await askAnswer(client, id)).data;
      expect(aiAnswer.status).not.toBe('PENDING');
      return aiAnswer;
    });
  } catch (error) {
    if (rounds === 1) throw error;
    return settled(client, id, rounds - 1);
  }
}

export async function hint(client, roomId: string, question?: string) {
  const { hint } = await client.did('requestHint', { roomId, question }, 'hint { id }');
  return settled(client, hint.id);
}

export async function review(client, roomId: string, question?: string) {
  const { review } = await client.did('requestReview', { roomId, question }, 'review { id }');
  return settled(client, review.id);
}

/** Sends a chat message, and gives the interviewer's reply to it, or null if there is none. */
export async function chat(client, roomId: string, text: string) {
  const { message } = await client.did(
    'sendChatMessage',
    { roomId, text },
    'message { aiReply { id } }',
  );
  return message.aiReply && settled(client, message.aiReply.id);
}
