import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema, print } from 'graphql';
import { fetchServiceSchema, readServiceSchema } from '../../src/scaffold/service/service-schema';
import { deadUrl, useMockService } from '../support/mock-service';

const folder = mkdtempSync(join(tmpdir(), 'usher-schema-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content) {
  writeFileSync(join(folder, 'schema'), content);
  const { document, notes } = readServiceSchema(join(folder, 'schema'));
  return { sdl: print(document), notes };
}

const SDL = String.raw`"""Ours."""
schema {
  query: query_root
}

directive @cached(ttl: Int = 60) repeatable on QUERY | FIELD

"  Indented, with \"quotes\"\n"
type query_root {
  find(by: By, old: Int = 1 @deprecated(reason: "Use by.")): Long @deprecated(reason: "Slow.")
}

input By @oneOf {
  """A key."""
  key: Long
}

scalar Long @specifiedBy(url: "https://example.com/long")`;
const RESULT = introspectionFromSchema(buildSchema(SDL));

describe('from a file', () => {
  it.each([
    ['SDL', SDL],
    ['SDL in UTF-16 with CRLF', Buffer.from(`\uFEFF${SDL.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['an introspection result', JSON.stringify(RESULT)],
    [
      'an answer with "data", in UTF-16',
      Buffer.from(`\uFEFF${JSON.stringify({ data: RESULT })}`, 'utf16le'),
    ],
  ])('keeps all of %s', (_, content) => {
    expect(read(content)).toEqual({ sdl: SDL, notes: [] });
  });

  it.each(['809191427645181212', '{a: [1.10, "b"]}'])(
    'keeps the default %s as it is spelt',
    (value) => {
      const json = JSON.stringify(RESULT).replace(
        '"defaultValue":"60"',
        `"defaultValue":${JSON.stringify(value)}`,
      );
      expect(read(json).sdl).toContain(`ttl: Int = ${value})`);
    },
  );

  it('leaves out a default that is not GraphQL, and says so', () => {
    const { sdl, notes } = read(
      JSON.stringify(RESULT).replace('"defaultValue":"60"', '"defaultValue":"{oops"'),
    );
    expect(sdl).toContain('@cached(ttl: Int)');
    expect(notes).toEqual([expect.stringContaining('"ttl" in @cached')]);
  });

  it("never takes a service's own directive for a rule", () => {
    const { sdl, notes } = read(`directive @public on FIELD_DEFINITION
      type Query { a: Int @public, b: Int @teamCapability @undeclared }`);
    expect(sdl).toBe('type Query {\n  a: Int\n  b: Int\n}');
    expect(notes).toEqual([
      expect.stringContaining('@public'),
      expect.stringContaining('@teamCapability'),
    ]);
  });

  it('joins extensions, even of a type that is only extended', () => {
    expect(read('extend type Query { a: Int } extend type Query { b: Int }').sdl).toBe(
      'type Query {\n  a: Int\n  b: Int\n}',
    );
  });

  it.each([
    ['type Query {\n  a: Nope\n}', /schema:2: error INVALID_SDL: Unknown type "Nope"/],
    ['{\n"__schema": {', /schema:2: error INVALID_JSON/],
    [
      '{ "errors": [] }',
      /schema is not the result of an introspection query. It has no "__schema"/,
    ],
    ['{ "__schema": { "queryType": { "name": "Q" } } }', /__schema.types: /],
    [
      '{ "__schema": { "queryType": { "name": "Q" }, "types": [] } }',
      /not a valid schema:\n.*Unknown type "Q"/,
    ],
    ['', /schema:1: .* empty/],
  ])('names the fault in %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('from a service', () => {
  const service = useMockService();
  const remedies = { unreachable: 'Start it.', refused: 'Let me in.' };
  const ask = (more = {}) =>
    fetchServiceSchema(
      { url: service.url, headers: {}, timeoutMs: 5000, secrets: [], ...more },
      remedies,
    );
  beforeEach(() => service.serve(SDL));

  it('needs one request to learn all of a current schema', async () => {
    expect(print((await ask()).document)).toBe(SDL);
    expect(service.requests).toHaveLength(1);
  });

  it('asks an older service for what its introspection has', async () => {
    const older = JSON.parse(
      JSON.stringify(RESULT)
        .replace(/isOneOf/g, 'other')
        .replace(/specifiedByURL/g, 'specifiedByUrl'),
    );
    service.intercept = ({ query }) =>
      /isOneOf|specifiedByURL/.test(query)
        ? [400, { errors: [{ message: 'Unknown field.' }] }]
        : [200, { data: older }];
    expect(print((await ask()).document)).toBe(SDL.replace(' @oneOf', ''));
    expect(service.requests.at(-1).query).toMatch(
      /isRepeatable[^]*specifiedByUrl[^]*args\(includeDeprecated/,
    );
  });

  it('does without a field that a service lists and yet refuses, and without no other', async () => {
    const refuse = (message) => {
      service.intercept = ({ query }) =>
        query.includes('isOneOf') ? [500, { errors: [{ message }] }] : undefined;
    };
    refuse('Cannot query field "isOneOf" on type "__Type".');
    expect(print((await ask()).document)).toBe(SDL.replace(' @oneOf', ''));
    refuse('Try again later.');
    await expect(ask()).rejects.toThrow('Try again later.');
  });

  it('does not repeat a secret that the service quotes', async () => {
    service.intercept = ({ headers, url }) => [
      401,
      { errors: [{ message: `Bad ${headers.authorization.slice(7)} at ${url}` }] },
    ];
    await expect(
      ask({ url: `${service.url}?key=hunter2`, headers: { authorization: 'Bearer swordfish' } }),
    ).rejects.toThrow(
      /refuses introspection \(401\): "Bad \[redacted] at \/graphql\?key=\[redacted]". Let me in.$/,
    );
  });

  it.each([
    [[302, {}], /redirects \(302\)/],
    [[404, 'Not found'], /status 404, and not in GraphQL/],
    [
      [200, { data: RESULT, errors: [{ message: 'Partial.' }] }],
      /refuses introspection \(200\): "Partial."/,
    ],
  ])(
    'takes no schema from an answer that has none, or only a part (%#)',
    async (answer, message) => {
      service.intercept = () => answer;
      await expect(ask()).rejects.toThrow(message);
    },
  );

  it('says when nothing listens', async () => {
    await expect(ask({ url: await deadUrl() })).rejects.toThrow(
      /cannot be reached: ECONNREFUSED. Start it./,
    );
  });
});
