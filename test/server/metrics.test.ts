import { createTestDatabase } from '../support/database';
import { askRoom, newRoom } from '../support/rooms';
import { TestServer, useServer } from '../support/server';
import { proxyDatabase } from './support/database-proxy';

const TOKEN = 'a-token-for-the-scraper';
const env = { USHER_METRICS_TOKEN: TOKEN, USHER_WORKER: 'off' };
const server = useServer({ env });

const ask = ({ url }, authorization?: string) =>
  fetch(`${url}/metrics`, { headers: authorization ? { authorization } : {} });

/** Usher's own series, each with its value. */
async function scrape(from = server) {
  const text = await (await ask(from, `Bearer ${TOKEN}`)).text();
  const lines = [...text.matchAll(/^(usher_\S+) (\S+)$/gm)];
  return Object.fromEntries(lines.map(([, series, value]) => [series, Number(value)]));
}

async function growthDuring(work) {
  const before = await scrape();
  await work();
  const after = Object.entries(await scrape());
  return Object.fromEntries(
    after.map(([series, value]) => [series, value - (before[series] ?? 0)]),
  );
}

test('without a token in the settings, there is no such route', async () => {
  const closed = await new TestServer().start();
  const statuses = [(await ask(closed)).status, (await ask(closed, 'Bearer undefined')).status];
  await closed.stop();

  expect(statuses).toEqual([404, 404]);
});

test.each([undefined, 'Bearer', TOKEN, `Bearer ${TOKEN}x`, `Bearer ${TOKEN.slice(0, -1)}`])(
  'the authorization %s gets no metrics',
  async (authorization) => {
    const response = await ask(server, authorization);

    expect(response.status).toBe(401);
    expect(await response.text()).not.toContain('usher_');
  },
);

test("the token gets Prometheus's format, with the process's own metrics", async () => {
  const response = await ask(server, `Bearer ${TOKEN}`);

  expect(response.headers.get('content-type')).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(await response.text()).toMatch(/^process_resident_memory_bytes \d+$/m);
});

test('requests, operations and decisions are counted, on both transports', async () => {
  const user = await server.account();

  const growth = await growthDuring(async () => {
    await user.data('{ viewer { __typename } }');
    await server.client().send('{ viewer { __typename } }');
    await server.client().stream('{ viewer { __typename } }').next();
    await user.send('{');
  });

  expect(growth).toMatchObject({
    'usher_http_requests_total{route="/graphql",status="200"}': 1,
    'usher_http_requests_total{route="/graphql",status="400"}': 1,
    'usher_http_requests_total{route="/graphql",status="401"}': 1,
    'usher_operation_duration_seconds_count{transport="http",status="200"}': 1,
    'usher_operation_duration_seconds_count{transport="http",status="401"}': 1,
    'usher_operation_duration_seconds_count{transport="websocket",status="401"}': 1,
    'usher_decisions_total{verdict="denied"}': 2,
  });
  expect(growth['usher_decisions_total{verdict="allowed"}']).toBeGreaterThan(0);
});

test('three rooms in one query are one batch of three ids', async () => {
  const host = await server.account();
  for (let made = 0; made < 3; made++) await newRoom(host);

  expect(await growthDuring(() => host.data('{ rooms { nodes { name } } }'))).toMatchObject({
    'usher_loader_batches_total{kind="memberships",loader="room"}': 1,
    'usher_loader_ids_total{kind="memberships",loader="room"}': 3,
  });
});

test("a job that waits for a worker shows in the queue's depth", async () => {
  const host = await server.account();
  const { roomId } = await newRoom(host);
  await host.did('editCode', { roomId, text: '1' });

  const growth = await growthDuring(() => host.did('runCode', { roomId }));

  expect(Object.entries(growth).filter(([name, by]) => by && name.includes('queue'))).toEqual([
    ['usher_queue_jobs{task="run-in-quickjs",state="due"}', 1],
  ]);
});

test('nothing that a client chooses makes a new series', async () => {
  const user = await server.account();
  async function seriesAfter(name) {
    await fetch(`${server.url}/${name}?${name}`);
    await user.send(`query ${name} { ${name}: __typename }`);
    await askRoom(user, name, 'id');
    return Object.keys(await scrape());
  }

  const first = await seriesAfter('first');
  expect(await seriesAfter('second')).toEqual(first);
});

test('without the database, only the queue is missing', async () => {
  const database = await createTestDatabase();
  const proxy = await proxyDatabase(database.url);
  const cutOff = await new TestServer().start({ env: { ...env, DATABASE_URL: proxy.url } });
  const names = async () => Object.keys(await scrape(cutOff)).join();
  try {
    expect(await names()).toContain('usher_queue_jobs');
    proxy.cut();

    expect(await names()).toContain('usher_decisions_total');
    expect(await names()).not.toContain('usher_queue_jobs');
  } finally {
    await cutOff.stop();
    proxy.close();
    await database.drop();
  }
});
