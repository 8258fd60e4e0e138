import { GraphQLError } from 'graphql';
import { ADMIN, answering, reasons, useGuarded } from './support/gateway';

const sdl = `
  type Query {
    motd: String @public
    note(id: ID!): Note @authenticated
    project(projectId: ID!): Note @projectCapability
    notes: [Note] @authenticated
    payslip: Payslip @authenticated
    secret: String! ${ADMIN}
  }
  type Mutation { touch: Payload @authenticated }
  type Subscription { news: String @public }
  type Payload @authenticated { query: Query }
  type Note @projectCapability { projectId: ID!, title: String, body: String!, pay: String ${ADMIN} }
  type Payslip ${ADMIN} { amount: Int }
`;
const failure = (message, code?) => new GraphQLError(message, { extensions: code && { code } });
const resolvers = {
  Query: {
    note: (_, { id }) =>
      id === 'locked' ? failure('"Layoffs" is locked.', 'LOCKED') : { projectId: id },
    project: () => failure('It is archived.', 'ARCHIVED'),
    notes: () => [{ projectId: 'A' }, { projectId: 'B' }, failure('"Layoffs" is gone.')],
    payslip: () => failure('"Layoffs" pay is late.', 'LATE'),
    secret: () => failure('"Layoffs" is the secret.', 'SECRET'),
  },
  Mutation: { touch: () => ({ query: {} }) },
  Subscription: { news: { subscribe: () => failure('No news today.', 'QUIET') } },
  Note: {
    title: ({ projectId }) =>
      failure(projectId === 'A' ? 'No title.' : '"Layoffs" has none.', 'UNTITLED'),
    body: () => failure('"Layoffs" is empty.', 'EMPTY'),
  },
};
const SECRET = 'sword"fish/+1234';
const upstream = { headers: { 'x-admin': '${NOTES_SECRET}', 'x-api-key': 'literal-key' } };
const { usher, service, member } = useGuarded({
  sdl,
  resolvers,
  upstream,
  env: { NOTES_SECRET: SECRET },
});

async function passed(error, query = '{ motd }') {
  service.interfere = answering({ data: { motd: null }, errors: [{ path: ['motd'], ...error }] });
  return (await member({})).send(query);
}

it.each([
  { code: 'THROTTLED', retryAfter: 3 },
  { code: 'BAD_USER_INPUT', field: 'email' },
  { code: 'RATE_LIMITED' },
  { code: 'UNAUTHENTICATED', reason: 'DATABASE_UNAVAILABLE' },
])('an error with %j passes whole, and sets no status', async (extensions) => {
  const error = { message: 'First line.\nSecond line.', extensions, type: 'NOT_FOUND' };
  expect(await passed(error)).toMatchObject({
    status: 200,
    data: { motd: null },
    errors: [{ ...error, path: ['motd'], locations: [{ line: 1, column: 3 }] }],
    error: extensions,
  });
  expect(usher.logs.filter(({ err }) => err)).toEqual([]);
});

it('stack traces are dropped, wherever a server puts them', async () => {
  const { errors } = await passed({
    message: 'It broke.\n    at resolve (/srv/secret.js:1:2)\n    at run (/srv/secret.js:3:4)',
    stack: 'Error\n at secret.js',
    extensions: { stacktrace: ['secret.js'], exception: { errno: 5, stackTrace: 'secret.js' } },
  });
  expect(errors).toEqual([
    expect.objectContaining({ message: 'It broke.', extensions: { exception: { errno: 5 } } }),
  ]);
  expect(JSON.stringify(errors)).not.toContain('secret.js');
});

it.each(['{ motd }', '{ note(id: "A") { title } }'])(
  "what the service quotes of Usher's headers reaches neither client nor log, in %s",
  async (query) => {
    service.interfere = (response) => {
      const quoted = JSON.stringify(service.requests.at(-1).headers);
      answering({ errors: [{ message: quoted, extensions: { quoted } }] })(response);
    };
    const { errors } = await (await member({})).send(query);
    const token = service.requests[0].headers.authorization.replace('Bearer ', '');
    const shown = JSON.stringify([errors, usher.logs]);
    expect(shown).toContain('[redacted]');
    for (const secret of ['fish', 'literal-key', token]) expect(shown).not.toContain(secret);
  },
);

it.each([
  ['Bad date\n  at position 3 (expected YYYY)\nTry again', undefined],
  ['No.\n\tat shop.Orders.find(Orders.java:12)\n\tat shop.Main', 'No.'],
  ['No.\nTraceback (most recent call last):\n  File "/app/x.py", line 1', 'No.'],
])('of the message %j, only a stack trace is dropped', async (message, shown) => {
  const extensions = { trace: 'id-123', stack: 'prod-eu' };
  expect((await passed({ message, extensions })).errors).toMatchObject([
    { message: shown ?? message, extensions },
  ]);
});

it('a secret is redacted also where JSON or a URL has escaped it', async () => {
  const message = `${JSON.stringify(SECRET)} ${encodeURIComponent(SECRET)}`;
  expect((await passed({ message })).errors[0].message).toBe('"[redacted]" [redacted]');
});

it('more denials than a call takes arguments are all reported', async () => {
  const notes = Array(130_000).fill({});
  service.interfere = answering({ data: { notes } });
  expect((await (await member({})).send('{ notes { __typename } }')).errors).toHaveLength(
    notes.length,
  );
});

it('a refusal of the whole request keeps its status, and has no data', async () => {
  const errors = [{ message: 'Slow down.', extensions: { code: 'THROTTLED' } }];
  service.interfere = (response) => response.writeHead(429).end(JSON.stringify({ errors }));
  const result = await usher.client().send('{ __typename motd }');
  expect(result.headers.has('retry-after')).toBe(false);
  expect([result.status, result.data, result.errors]).toEqual([429, undefined, errors]);
});

it("the service's refusal of a subscription reaches the client", async () => {
  const { errors } = await usher.client().stream('subscription { news }').next();
  expect(errors).toMatchObject([{ message: 'No news today.', extensions: { code: 'QUIET' } }]);
});

describe('an error that may be about what the caller is denied', () => {
  it.each([
    ['in a denied object', '{ note(id: "B") { title } }', ['note NOT_A_MEMBER']],
    ['in place of an object', '{ note(id: "locked") { title } }', ['note UPSTREAM_REFUSED']],
    ['that has nulled its object', '{ note(id: "B") { body } }', ['note UPSTREAM_REFUSED']],
    ['in place of a denied type', '{ payslip { amount } }', ['payslip UPSTREAM_REFUSED']],
    [
      'in a list',
      '{ notes { title } }',
      ['notes.0.title UNTITLED', 'notes.1 NOT_A_MEMBER', 'notes.2 UPSTREAM_FAILED'],
    ],
    [
      'in a denied field that was read after a write',
      'mutation { touch { query { secret } } }',
      ['touch.query.secret MISSING_CAPABILITY'],
    ],
  ])('%s does not show its words', async (_, query, expected) => {
    const result = await (await member({ A: 'READER' })).send(query);
    expect(reasons(result)).toEqual(expected);
    expect(JSON.stringify(result)).not.toContain('Layoffs');
  });

  it('keeps its code, and leaves its words in the log', async () => {
    const { error } = await (await member({})).send('{ note(id: "locked") { title } }');
    expect(error).toEqual({ code: 'LOCKED', reason: 'UPSTREAM_REFUSED' });
    expect(JSON.stringify(usher.logs)).toContain('is locked');
  });

  it('passes once its field has been allowed on an id among its arguments', async () => {
    const { errors } = await (
      await member({ A: 'READER' })
    ).send('{ project(projectId: "A") { title } }');
    expect(errors).toMatchObject([{ message: 'It is archived.' }]);
  });

  it.each([
    ['{ motd }', 'Layoffs'],
    ['{ motd note(id: "A") { title } }', 'The service behind this field refused.'],
    ['{ motd payslip { __typename } }', 'The service behind this field refused.'],
    ['{ motd payslip { amount } }', 'The service behind this field refused.'],
  ])('without a path, in %s, says "%s"', async (query, message) => {
    const errors = [{ message: 'Layoffs', extensions: { code: 'ODD' } }];
    service.interfere = answering({ data: { motd: 'Hi', note: null, payslip: null }, errors });
    const result = await (await member({})).send(query);
    expect(result).toMatchObject({
      data: { motd: 'Hi' },
      errors: [{ message }],
      error: { code: 'ODD' },
    });
  });
});

describe('with errors: mask', () => {
  const masked = useGuarded({ sdl, resolvers, upstream: { errors: 'mask' } });

  it('an error that was not written for clients is replaced', async () => {
    const result = await (await masked.member({ A: 'READER' })).send('{ note(id: "A") { title } }');
    expect(result.error).toEqual({ code: 'SERVICE_UNAVAILABLE', reason: 'UPSTREAM_FAILED' });
  });
});
