import { enforceRetention } from '../../src/audit/retention';
import { eventually, TestServer, useServer } from '../support/server';
import { note, PATIENT, propose, request, useWorkspaces } from '../areas/workspaces/support';

const server = useServer({ env: PATIENT });
const staffed = useWorkspaces(server);

const store = (type: string, count: number, age: string) =>
  server.sql(
    `INSERT INTO events (type, scope, data, timestamp)
     SELECT $1, 'platform', '{}', now() - $3::interval FROM generate_series(1, $2)`,
    [type, count, age],
  );

const countOf = async (type: string) =>
  (await server.sql('SELECT count(*)::integer FROM events WHERE type = $1', [type]))[0].count;

async function startAndStop(env = {}) {
  const other = await new TestServer().start({ env: { DATABASE_URL: server.databaseUrl, ...env } });
  await other.stop();
}

const errors = [];
afterEach(() => expect(errors).toEqual([]));

const enforce = (days: number) =>
  enforceRetention(server.server.core.services.database.manager, days, (error) =>
    errors.push(error),
  );

/** Stopping waits for the batch that has begun. */
const removeOneBatch = (days: number) => enforce(days)();

test('a server removes old events only if it has the setting', async () => {
  await store('ancient', 1, '50 years');

  await startAndStop();
  expect(await countOf('ancient')).toBe(1);
  await startAndStop({ USHER_AUDIT_RETENTION_DAYS: '30' });
  expect(await countOf('ancient')).toBe(0);
});

test('several at once remove what is too old, in batches, and put that on record', async () => {
  await store('old', 10_200, '30 days 2 hours');
  await store('young', 3, '29 days 22 hours');

  const stops = [enforce(30), enforce(30), enforce(30)];
  await eventually(async () => expect(await countOf('old')).toBe(0)).finally(() =>
    Promise.all(stops.map((stop) => stop())),
  );

  expect(await countOf('young')).toBe(3);
  const records = await server.events(`type = 'platform.removeOldEvents.approved'`);
  expect(records.slice(-3).map(({ data }) => data.removed)).toEqual([5000, 5000, 200]);
});

test("an undecided request's events stay until it is decided", async () => {
  const { workspaceId, owner } = await staffed();
  const { id: requestId } = await propose(owner, 'createEntity', note(workspaceId));
  const types = async () =>
    (await server.events('scope_id = $1', [workspaceId])).map(({ type }) => type);

  // With less than no days, which no setting allows, every event is too old.
  await types();
  await removeOneBatch(-1);
  expect(await types()).toEqual([
    'entity.create.requested',
    'request.createEntity.approved',
    'entity.create.pending',
  ]);

  await request(owner, 'rejectProposal', { requestId });
  await types();
  await removeOneBatch(-1);
  expect(await types()).toEqual([]);
});

test('no connection keeps the right to delete', async () => {
  await removeOneBatch(30);

  const attempts = Array.from({ length: 10 }, () => server.sql('DELETE FROM events'));
  await Promise.all(attempts.map((attempt) => expect(attempt).rejects.toThrow('append-only')));
});
