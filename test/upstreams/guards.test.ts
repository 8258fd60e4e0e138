import { codes, useGateway } from './support/gateway';

const world = useGateway();
const { usher, service } = world;

describe('a root field', () => {
  it('never reaches the upstream when denied, also beside allowed siblings', async () => {
    const result = await world.writer.send(
      `query ($b: ID!) { motd viewer { id } motd2: stats notes(projectId: $b) { id } }`,
      { b: 'B' },
    );
    expect(result.data).toEqual({
      motd: 'Hello',
      viewer: { id: world.writer.id },
      motd2: null,
      notes: null,
    });
    expect(codes(result)).toEqual(['motd2 FORBIDDEN', 'notes FORBIDDEN']);
    expect(service.operations).toHaveLength(1);
    expect(JSON.stringify(service.operations)).not.toMatch(/stats|notes\(|"B"/);
  });

  it('is denied under a named fragment without breaking its sibling', async () => {
    const result = await usher.client().send('{ motd pad { ...P } } fragment P on Note { title }');
    expect(result).toMatchObject({ status: 200, data: { motd: 'Hello', pad: null } });
    expect(codes(result)).toEqual(['pad UNAUTHENTICATED']);
  });

  it("meets the guard of its own root type, which leaves Usher's fields alone", async () => {
    const result = await usher.client().send('mutation { retitle(projectId: "A", title: "x") }');
    expect(result.status).toBe(401);
    expect(service.requests).toEqual([]);
    expect((await usher.account()).id).toEqual(expect.any(String));
  });

  it('is not called when a guarded argument is sent', async () => {
    const result = await world.writer.send(
      'mutation { retitle(projectId: "A", title: "x", badge: "b") }',
    );
    expect(result.status).toBe(403);
    expect(service.operations).toEqual([]);
  });

  it('works under a new name, with renamed types in variables and fragments', async () => {
    const data = await world.writer.data(
      `query ($f: AuthorFilter) {
        a: author(filter: $f) { __typename ... on Author { id } }
        b: author(filter: {}) { id }
      }`,
      { f: { id: 'ada' } },
    );
    expect(data).toEqual({ a: { __typename: 'Author', id: 'ada' }, b: { id: 'nobody' } });
  });
});

describe("a parent's id", () => {
  it('is fetched when not selected, along a nested path and under fragments', async () => {
    const result = await world.writer.send(
      '{ notes(projectId: "A") { heading: title ...D } } fragment D on Note { ... { draft } }',
    );
    expect(result.data.notes).toEqual([
      { heading: 'Title of mine', draft: 'draft of mine' },
      { heading: 'Title of theirs', draft: null },
    ]);
    expect(codes(result)).toEqual(['notes.1.draft FORBIDDEN']);
  });

  it('is fetched although the client skips that field', async () => {
    const query =
      'query ($no: Boolean!) { pad { projectId @skip(if: $no) draft @include(if: $no) } }';
    expect(await world.writer.data(query, { no: true })).toEqual({
      pad: { draft: 'draft of mine' },
    });
  });

  it('cannot be chosen by an alias', async () => {
    const create = (host) => host.did('createRoom', { name: 'Room', mode: 'PEER' }, 'room { id }');
    const [a, b] = [await create(world.writer), await create(await usher.account())];
    world.memoTitle = a.room.id;
    const memo = (room, fields) =>
      world.writer.send(`{ memo(roomId: "${room.id}") { ${fields} } }`);

    expect((await memo(a.room, 'body')).data.memo).toEqual({ body: 'The body' });
    const spoofed = await memo(b.room, 'roomId: title body');
    expect(spoofed.data.memo).toEqual({ roomId: a.room.id, body: null });
    expect(codes(spoofed)).toEqual(['memo.body FORBIDDEN']);
  });

  it.each(['_usher_4Note_projectId', '_usher_type', '__typename', '__proto__'])(
    'is safe from the alias %s, which both transports refuse',
    async (alias) => {
      const query = `{ pad { ...F } } fragment F on Note { ${alias}: title }`;
      const result = await world.writer.send(query);
      expect(result.status).toBe(400);
      expect(result.errors[0].message).toContain('is reserved');
      expect(await world.writer.stream(query).next()).toMatchObject({
        ended: true,
        error: { code: 'GRAPHQL_VALIDATION_FAILED' },
      });
      expect(service.requests).toEqual([]);
    },
  );
});

describe('the upstream gets the id that the guard saw', () => {
  const wrapper = 'a: echo(json: $coerced) @skip(if: true) b: echo(json: $sources) @skip(if: true)';

  it('beside variables called coerced and sources', async () => {
    const data = await world.writer.data(
      `query ($p: ID!, $coerced: Meta, $sources: Meta) {
        pad { peek(projectId: $p) } notes(projectId: $p) { projectId } ${wrapper}
      }`,
      { p: 'A', coerced: { p: 'B' }, sources: {} },
    );
    expect(data).toEqual({ pad: { peek: 'A' }, notes: [{ projectId: 'A' }, { projectId: 'A' }] });
  });

  it.each(['constructor', 'toString', 'then', '__relay'])(
    'in a variable called %s',
    async (name) => {
      const query = `query ($${name}: ID = "B") { pad { peek(projectId: $${name}) } }`;
      expect(await world.writer.data(query, { [name]: 'A' })).toEqual({ pad: { peek: 'A' } });
    },
  );

  it('or nothing, if the variable is called __proto__', async () => {
    const query = 'query ($__proto__: ID = "B") { pad { peek(projectId: $__proto__) } }';
    const result = await world.writer.stream(query, JSON.parse('{"__proto__":"A"}')).next();
    expect(result).toMatchObject({ ended: true, error: { code: 'GRAPHQL_VALIDATION_FAILED' } });
    expect(service.requests).toEqual([]);
  });
});

describe('an answer', () => {
  it('may have a key called then', async () => {
    const data = await world.writer.data(`{
      then: pad { then: title author { then: __typename } }
      notes(projectId: "A") { then: id }
      echo(json: { then: 1 })
    }`);
    expect(data).toEqual({
      then: { then: 'Title of mine', author: { then: 'Author' } },
      notes: [{ then: 'mine' }, { then: 'theirs' }],
      echo: { then: 1 },
    });
  });
});

describe("a type's guard", () => {
  it('holds behind an interface', async () => {
    const { data } = await world.writer.send('{ everything { __typename id } }');
    expect(data.everything).toEqual([
      { __typename: 'Note', id: 'mine' },
      { __typename: 'Note', id: 'theirs' },
      null,
      null,
      { __typename: 'Diary', id: 'my diary' },
      null,
    ]);
  });

  it('holds behind a union, with only __typename selected', async () => {
    const { data } = await world.writer.send('{ search { __typename } }');
    const names = data.search.map((hit) => hit?.__typename ?? null);
    expect(names).toEqual(['Author', 'Note', 'Note', null, null, 'Diary', null]);
  });

  it("holds with a field's guard under a fragment in an interface", async () => {
    const { data } = await world.writer.send('{ everything { ... on Note { draft } } }');
    expect(data.everything.slice(0, 3)).toEqual([
      { draft: 'draft of mine' },
      { draft: null },
      null,
    ]);
  });
});

it("withholds a nested field whose argument's guard is denied", async () => {
  const result = await world.writer.send('{ pad { title revealed: title(reveal: true) } }');
  expect(result.data.pad).toEqual({ title: 'Title of mine', revealed: null });
  expect(codes(result)).toEqual(['pad.revealed FORBIDDEN']);
});

describe('memberships', () => {
  it('are asked for in one batch', async () => {
    await world.writer.send('{ everything { id } }');
    const batches = service.requests.filter((request) => !service.operations.includes(request));
    expect(batches.map(({ variables }) => variables)).toEqual([
      { userId: world.writer.id, ids: ['A', 'B'] },
    ]);
  });

  it('fail for one id without failing the batch', async () => {
    const result = await world.writer.send(
      '{ a: notes(projectId: "A") { id } b: notes(projectId: "malformed") { id } }',
    );
    expect(result.data.a).toHaveLength(2);
    expect(codes(result)).toEqual(['b SERVICE_UNAVAILABLE']);
  });

  it('are fresh for each request', async () => {
    world.roles.clear();
    expect((await world.writer.send('{ notes(projectId: "A") { id } }')).status).toBe(403);
  });

  it('come from a field and a type that clients cannot see', async () => {
    const { status } = await world.writer.send('{ members(userId: "x", ids: []) { role } }');
    expect(status).toBe(400);
    expect(usher.server.core.schema.getType('Membership')).toBeUndefined();
  });
});
