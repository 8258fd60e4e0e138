import { codes, useGateway } from './support/gateway';
import { Service } from './support/service';

const world = useGateway({ timeoutMs: 1000, maxResponseBytes: 100_000 });
const { usher, service } = world;
const answering = (body) => (response) => response.end(JSON.stringify(body));

describe('an upstream that fails', () => {
  it.each([
    ['never answers', () => {}],
    ['stalls in its body', (response) => response.write('{"data":')],
    ['drops the connection', (response) => response.destroy()],
    ['sends a page', (response) => response.writeHead(502).end('<h1>secret</h1>')],
    ['sends other JSON', answering({ secret: true })],
    ['leaves the field out', answering({ data: {} })],
    ['sends the wrong type', answering({ data: { motd: { secret: 1 } } })],
    ['sends too much', answering({ data: { motd: 'secret'.repeat(20_000) } })],
    ['refuses the request', answering({ errors: [{ message: 'secret' }] })],
  ])('is unavailable if it %s, and siblings resolve', async (_, interfere) => {
    service.interfere = interfere;
    usher.logs.length = 0;
    const result = await world.writer.send('{ motd viewer { id } }');
    expect(result).toMatchObject({
      status: 200,
      data: { motd: null, viewer: { id: world.writer.id } },
    });
    expect(codes(result)).toEqual(['motd SERVICE_UNAVAILABLE']);
    expect(JSON.stringify(result.errors)).not.toContain('secret');
    expect(usher.logs).toContainEqual(expect.objectContaining({ upstream: 'notes' }));
  });

  it('gives 200 when its field is the only one', async () => {
    service.interfere = (response) => response.destroy();
    expect(await usher.client().send('{ motd }')).toMatchObject({
      status: 200,
      data: { motd: null },
    });
  });

  it.each([
    ['a list', 'everything { id }', { everything: 'x' }, 'everything'],
    ['an object', 'pad { id }', { pad: 'x' }, 'pad'],
    ['a known type', 'search { __typename }', { search: [{ _usher_type: 'Room' }] }, 'search.0'],
    ['a nested value', 'author { id }', { author: { id: null } }, 'author.id'],
  ])('is unavailable where it should have sent %s', async (_, selection, data, path) => {
    service.interfere = answering({ data });
    expect(codes(await world.writer.send(`{ ${selection} }`))).toEqual([
      `${path} SERVICE_UNAVAILABLE`,
    ]);
  });

  it.each([
    [256, []],
    [257, ['echo SERVICE_UNAVAILABLE', 'pad.meta SERVICE_UNAVAILABLE']],
    [20_000, ['echo SERVICE_UNAVAILABLE', 'pad.meta SERVICE_UNAVAILABLE']],
  ])('with a scalar %i levels deep gives %j, and siblings resolve', async (depth, expected) => {
    const deep = '['.repeat(depth) + ']'.repeat(depth);
    const pad = `{"id":"1","meta":${deep},"_usher_4Note_projectId":"A"}`;
    service.interfere = (response) =>
      response.end(`{"data":{"members":[{"role":"READER"}],"echo":${deep},"pad":${pad}}}`);
    const result = await world.writer.send('{ echo pad { id meta } viewer { id } }');
    expect(result).toMatchObject({
      status: 200,
      data: { pad: { id: '1' }, viewer: { id: world.writer.id } },
    });
    expect(codes(result)).toEqual(expected);
  });

  it('is not followed elsewhere', async () => {
    const elsewhere = await new Service().start('type Query { motd: String }', {});
    service.interfere = (response) => response.writeHead(307, { location: elsewhere.url }).end();
    const result = await world.writer.send('{ motd }');
    await elsewhere.stop();
    expect(codes(result)).toEqual(['motd SERVICE_UNAVAILABLE']);
    expect(elsewhere.requests).toEqual([]);
  });

  it('denies what rests on its memberships', async () => {
    service.interfere = answering({ data: { members: [] } });
    const result = await world.writer.send('{ notes(projectId: "A") { id } viewer { id } }');
    expect(codes(result)).toEqual(['notes SERVICE_UNAVAILABLE']);
    expect(service.operations).toEqual([]);
  });
});

describe("an upstream's error", () => {
  it('passes with a code meant for clients, without its stack or extensions', async () => {
    const { errors } = await world.writer.send('{ why: fail(code: "NOT_FOUND") }');
    expect(errors).toMatchObject([{ message: 'It went wrong.', path: ['why'] }]);
    expect(errors[0].extensions).toEqual({ code: 'NOT_FOUND', reason: 'UPSTREAM_REFUSED' });
  });

  it('is masked with any other code', async () => {
    const result = await world.writer.send('{ a: fail b: fail(code: "INTERNAL_SERVER_ERROR") }');
    expect(codes(result)).toEqual(['a SERVICE_UNAVAILABLE', 'b SERVICE_UNAVAILABLE']);
    expect(JSON.stringify(result.errors)).not.toMatch(/wrong|secret/);
  });

  it.each([
    ['a denied field', '{ pad { id broken } }', 'pad.broken FORBIDDEN'],
    ['a field of a denied object', '{ note(id: "foreign") { broken } }', 'note FORBIDDEN'],
    ['a denied field that nulls its object', '{ pad { vital } }', 'pad.vital FORBIDDEN'],
    ['an object that could not be decided', '{ note(id: "locked") { id } }', 'note CONFLICT'],
  ])('about %s does not reach the client', async (_, query, expected) => {
    const result = await world.writer.send(query);
    expect(codes(result)).toEqual([expected]);
    expect(JSON.stringify(result)).not.toMatch(/secret|Layoffs/);
  });

  it('about a nested field reaches a caller who may see that field', async () => {
    const admin = await usher.account('ADMIN');
    world.roles.set(`${admin.id} A`, 'READER');
    const { errors } = await admin.send('{ pad { broken } }');
    expect(errors).toMatchObject([{ message: 'The secret is 42.', path: ['pad', 'broken'] }]);
  });
});
