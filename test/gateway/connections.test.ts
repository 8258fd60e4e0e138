import { TestGateway } from '../support/gateway';
import { answering, filesFor, reasons, useGuarded } from './support/gateway';

const sdl = 'type Query { motd: String @public } type Mutation { touch: String @public }';
const resolvers = { Query: { motd: () => 'Hello' }, Mutation: { touch: () => 'Done' } };
const { usher, service } = useGuarded({ sdl, resolvers });

const reset = (response) => response.socket.resetAndDestroy();
const close = (response) => response.socket.end();

/** Has the service end so many connections, the first of which has carried an answer. */
async function dropping(times, drop) {
  await usher.client().data('{ motd }');
  service.reset();
  service.interfere = (response) => {
    if (--times === 0) service.interfere = undefined;
    drop(response);
  };
}

describe.each([
  ['reset', reset],
  ['closed', close],
])('when a reused connection is %s before any answer', (_, drop) => {
  it('a query is sent once more', async () => {
    await dropping(1, drop);
    expect(await usher.client().data('{ motd }')).toEqual({ motd: 'Hello' });
    expect(service.requests).toHaveLength(2);
  });

  it('but only once', async () => {
    await dropping(3, drop);
    expect(reasons(await usher.client().send('{ motd }'))).toEqual(['motd UPSTREAM_UNAVAILABLE']);
    expect(service.requests).toHaveLength(2);
  });

  it('a mutation is not', async () => {
    await dropping(1, drop);
    expect(reasons(await usher.client().send('mutation { touch }'))).toEqual([
      'touch UPSTREAM_UNAVAILABLE',
    ]);
    expect(service.requests).toHaveLength(1);
  });
});

it('a query is not repeated once its answer has begun', async () => {
  await dropping(1, (response) => response.write('{', () => close(response)));
  expect(reasons(await usher.client().send('{ motd }'))).toEqual(['motd UPSTREAM_UNAVAILABLE']);
  expect(service.requests).toHaveLength(1);
});

describe('another gateway', () => {
  const other = new TestGateway();
  afterEach(async () => {
    await other.stop();
    other.logs.length = 0;
  });

  it('does not repeat a query whose new connection is reset', async () => {
    await other.start({ files: filesFor(service.url, { sdl }) });
    service.interfere = reset;
    expect(reasons(await other.client().send('{ motd }'))).toEqual(['motd UPSTREAM_UNAVAILABLE']);
    expect(service.requests).toHaveLength(1);
  });

  it("sends a URL's password as basic authentication, and reads past a byte order mark", async () => {
    await other.start({ files: filesFor(service.url.replace('//', '//ada:p%40ss@'), { sdl }) });
    service.interfere = answering('\uFEFF{"data":{"motd":"Hi"}}');
    expect(await other.client().data('{ motd }')).toEqual({ motd: 'Hi' });
    expect(service.requests[0].headers.authorization).toBe(`Basic ${btoa('ada:p@ss')}`);
  });

  it('opens a socket to a URL that ends with a fragment', async () => {
    const news = `${sdl} type Subscription { news: String @public }`;
    await other.start({ files: filesFor(`${service.url}#top`, { sdl: news }) });
    // The service has no such field, so this is its own refusal.
    const { errors } = await other.client().stream('subscription { news }').next();
    expect(errors[0].message).toMatch(/subscription/i);
    expect(errors[0].extensions?.reason).toBeUndefined();
  });

  it('starts while its service is away, and names the line of the URL without its secret', async () => {
    const url = `${service.url.replace('127.0.0.1', 'ada:swordfish@127.0.0.2')}?key=open-sesame`;
    await other.start({ files: filesFor(url, { sdl }) });
    const result = await other.client().send('{ motd }');
    expect(reasons(result)).toEqual(['motd UPSTREAM_UNAVAILABLE']);
    expect(other.logs[0].msg).toMatch(
      /usher.yml:1: warning UPSTREAM_UNREACHABLE: .*ECONNREFUSED.*Start it/,
    );
    expect(other.logs[1]).toMatchObject({ upstream: 'notes', line: 1 });
    expect(JSON.stringify([result, other.logs])).not.toMatch(/swordfish|sesame/);
  });
});
