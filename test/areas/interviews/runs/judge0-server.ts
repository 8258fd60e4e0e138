import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

export const KEY = 'judge0-key-4417';
const LANGUAGES = [50, 54, 60, 62, 71, 73, 74, 92];
const MAXIMA = {
  cpu_time_limit: 15,
  wall_time_limit: 20,
  memory_limit: 512_000,
  max_file_size: 4096,
};
const TEXTS = ['stdout', 'stderr', 'compile_output'];
const BLANK = {
  stdout: null,
  stderr: null,
  compile_output: null,
  exit_code: null,
  time: null,
  memory: null,
};

/** Judge0 is written in Ruby, whose Base64 has a line break after every 60 characters. */
const encode = (text) =>
  Buffer.from(text)
    .toString('base64')
    .replace(/.{1,60}/g, '$&\n');
const decode = (base64) => Buffer.from(base64, 'base64').toString();

/** The batch calls of Judge0 on loopback. It runs nothing: `behave` says what a program does. */
export function useJudge0() {
  const stored = new Map();
  const judge0 = {
    url: '',
    /** Each submission that it has accepted, decoded. */
    received: [],
    /** Each call, as its method. */
    calls: [],
    /** `[status, body, headers]` or `'hang up'` for a call that is to fail. */
    fault: undefined,
    behave: undefined,
  };

  function create(submission) {
    if (!LANGUAGES.includes(submission.language_id)) {
      return { language_id: [`language with id ${submission.language_id} doesn't exist`] };
    }
    const [name, max] = Object.entries(MAXIMA).find(([key, most]) => submission[key] > most) ?? [];
    if (name) return { [name]: [`must be less than or equal to ${max}`] };
    const decoded = {
      ...submission,
      source_code: decode(submission.source_code),
      stdin: decode(submission.stdin),
    };
    judge0.received.push(decoded);
    const token = randomUUID();
    const result = {
      status: 3,
      exit_code: 0,
      time: '0.012',
      memory: 3200,
      ...judge0.behave(decoded),
    };
    stored.set(token, [{ status: 2 }, result]);
    return { token };
  }

  /** Each is still being processed when it is first asked for. */
  function show(token, fields) {
    const states = stored.get(token);
    if (!states) return null;
    const state = { ...BLANK, ...(states.length > 1 ? states.shift() : states[0]) };
    const write = (field, value) => {
      if (field === 'status') return { id: value, description: 'A status' };
      return TEXTS.includes(field) && value !== null ? encode(value) : value;
    };
    return Object.fromEntries(fields.map((field) => [field, write(field, state[field])]));
  }

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, judge0.url);
    const body = request.method === 'POST' && (await json(request));
    judge0.calls.push(request.method);
    const fault = judge0.fault?.(request.method);
    if (fault) return fault;
    if (request.headers['x-auth-token'] !== KEY) return [401, ''];
    if (pathname !== '/api/submissions/batch') return [404, ''];
    if (searchParams.get('base64_encoded') !== 'true')
      return [400, { error: 'use base64_encoded=true' }];
    const items = body ? body.submissions : searchParams.get('tokens').split(',');
    if (items.length > 20) return [400, { error: 'too many submissions in a batch' }];
    if (!body) {
      const fields = searchParams.get('fields').split(',');
      return [200, { submissions: items.map((token) => show(token, fields)) }];
    }
    const created = items.map(create);
    return [created.some(({ token }) => token) ? 201 : 422, created];
  }

  const server = createServer(async (request, response) => {
    const reply = await answer(request);
    if (reply === 'hang up') return request.socket.destroy();
    const [status, body, headers] = reply;
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    judge0.url = `http://127.0.0.1:${server.address().port}/api/`;
  });
  beforeEach(() => {
    const behave = ({ stdin }) => ({ stdout: stdin });
    Object.assign(judge0, { received: [], calls: [], fault: undefined, behave });
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return judge0;
}
