import { Client as Postgres } from 'pg';
import { useCli } from '../../support/cli';
import { eventually, TestServer, useServer } from '../../support/server';
import {
  askRequest,
  attempt,
  complete,
  note,
  PATIENT,
  phases,
  propose,
  request,
  settled,
  staffedWorkspace,
  titlesIn,
  WITHOUT_WORKER,
} from './support';

const server = useServer({ env: WITHOUT_WORKER });
const cli = useCli();
// Each test starts and stops workers.
jest.setTimeout(90_000);

/** Runs a worker for as long as `during` takes. It gets that worker's own server. */
async function withWorker(during) {
  const worker = await new TestServer().start({
    env: { DATABASE_URL: server.databaseUrl, ...PATIENT },
  });
  try {
    return await during(worker);
  } finally {
    await worker.stop();
  }
}

const settle = (client, requests) => Promise.all(requests.map(({ id }) => settled(client, id)));
const validate = (client, ...requests) => withWorker(() => settle(client, requests));

let people;
const workspaceIds = [];
beforeAll(() =>
  withWorker(async (worker) => {
    const { workspaceId, ...accounts } = await staffedWorkspace(worker);
    workspaceIds.push(workspaceId);
    while (workspaceIds.length < 10)
      workspaceIds.push((await staffedWorkspace(worker, accounts)).workspaceId);
    people = Object.fromEntries(
      Object.entries(accounts).map(([role, { id, token }]) => [
        role,
        Object.assign(server.client(token), { id }),
      ]),
    );
  }),
);
const staffed = () => ({ workspaceId: workspaceIds.pop(), ...people });

/** Keeps a request's job from running, and gives how to let it. */
async function holdBack({ id }) {
  const runIn = (delay) =>
    server.sql(
      `UPDATE graphile_worker._private_jobs SET run_at = now() + $2 WHERE payload ->> 'requestId' = $1`,
      [id, delay],
    );
  await runIn('1 hour');
  return async () => {
    await runIn('0');
    await server.sql(`SELECT pg_notify('jobs:insert', '{"count":1}')`);
  };
}

test('a member who is removed between request and decision is rejected', async () => {
  const { workspaceId, owner, editor } = staffed();
  const late = await request(editor, 'createEntity', note(workspaceId));
  const release = await holdBack(late);

  await withWorker(async (worker) => {
    await complete(worker.client(owner.token), 'removeWorkspaceMember', {
      workspaceId,
      userId: editor.id,
    });
    await release();
    expect(await settled(editor, late.id)).toMatchObject({
      status: 'REJECTED',
      reason: 'NOT_A_MEMBER',
    });
  });
  expect(await titlesIn(owner, workspaceId)).toEqual([]);
});

test('an approver who is demoted before the decision leaves the proposal pending', async () => {
  const { workspaceId, owner, admin, editor } = staffed();
  const proposal = await propose(editor, 'createEntity', note(workspaceId));
  const input = { requestId: proposal.id };
  expect(await attempt(admin, 'approveProposal', input)).toBe('CONFLICT/NOT_YET_PENDING');
  await validate(owner, proposal);
  const release = await holdBack(await request(admin, 'approveProposal', input));

  await withWorker(async (worker) => {
    const patientOwner = worker.client(owner.token);
    await complete(patientOwner, 'changeWorkspaceRole', {
      workspaceId,
      userId: admin.id,
      role: 'VIEWER',
    });
    await release();
    expect((await settled(owner, proposal.id)).status).toBe('PENDING_APPROVAL');
    expect(await titlesIn(owner, workspaceId)).toEqual([]);
    expect(await attempt(patientOwner, 'approveProposal', input)).toBe('COMPLETED');
  });
});

test('an approval that is queued as its workspace is deleted ends rejected', async () => {
  const { workspaceId, owner, admin, editor } = staffed();
  const proposal = await propose(editor, 'createEntity', note(workspaceId));
  await validate(editor, proposal);
  const release = await holdBack(
    await request(admin, 'approveProposal', { requestId: proposal.id }),
  );
  await withWorker(async (worker) => {
    await complete(worker.client(owner.token), 'deleteWorkspace', { workspaceId });
    await release();
    expect((await settled(editor, proposal.id)).status).toBe('REJECTED');
  });
});

test('a job that runs again after its commit changes nothing', async () => {
  const { workspaceId, owner } = staffed();
  const { id } = await request(owner, 'createEntity', note(workspaceId));
  await server.sql(
    `SELECT graphile_worker.add_job('validate-request', $1) FROM generate_series(1, 5)`,
    [{ requestId: id }],
  );

  await withWorker(() =>
    eventually(async () =>
      expect(await server.sql('SELECT FROM graphile_worker.jobs')).toEqual([]),
    ),
  );
  expect(phases(await settled(owner, id))).toEqual([
    'requested',
    'approved',
    'validated',
    'completed',
  ]);
  expect(await titlesIn(owner, workspaceId)).toEqual(['Plan']);
});

test('a proposal behind queued changes shows their result as its before', async () => {
  const { workspaceId, owner } = staffed();
  const { subjectId: entityId } = await request(owner, 'createEntity', note(workspaceId));
  await request(owner, 'updateEntity', { entityId, title: 'Second' });
  const proposal = await propose(owner, 'updateEntity', { entityId, title: 'Third' });

  await withWorker(async (worker) => {
    expect((await settled(owner, proposal.id)).before.title).toBe('Second');
    await complete(worker.client(owner.token), 'approveProposal', { requestId: proposal.id });
  });
});

test('two workers share the queue, and keep the order on each subject', async () => {
  const { workspaceId, owner, editor } = staffed();
  const shares = [];
  const share = (worker) =>
    shares.push(jest.spyOn(worker.server.core.services.authorizer, 'explain'));
  const made = [];
  for (let count = 0; count < 3; count++)
    made.push([await request(owner, 'createEntity', note(workspaceId))]);
  const releases = await Promise.all(made.map(([creation]) => holdBack(creation)));
  for (let step = 1; step <= 12; step++) {
    for (const requests of made) {
      const input = { entityId: requests[0].subjectId, title: `Step ${step}` };
      requests.push(await request(step % 2 ? owner : editor, 'updateEntity', input));
    }
  }

  await withWorker((first) =>
    withWorker(async (second) => {
      [first, second].forEach(share);
      for (const release of releases) await release();
      await settle(
        owner,
        made.map((requests) => requests.at(-1)),
      );
    }),
  );

  for (const requests of made) {
    const applied = await server.events(`subject_id = $1 AND type LIKE '%.validated'`, [
      requests[0].subjectId,
    ]);
    expect(applied.map(({ data }) => data.requestId)).toEqual(requests.map(({ id }) => id));
  }
  expect(await titlesIn(owner, workspaceId)).toEqual(Array(3).fill('Step 12'));
  expect(shares.map((spy) => spy.mock.calls.length > 0)).toEqual([true, true]);
});

describe('a job that fails', () => {
  beforeAll(() =>
    server.sql(`
      CREATE SEQUENCE tries;
      CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF NEW.title = 'Poison' OR NEW.title = 'Flaky' AND nextval('tries') = 1 THEN RAISE 'the disk is on fire'; END IF;
        RETURN NEW;
      END $$;
      CREATE TRIGGER fail BEFORE UPDATE ON entities FOR EACH ROW EXECUTE FUNCTION fail()`),
  );

  /** Updates an entity with this title and then with another, skipping the waits between tries. */
  async function updateTwice(title) {
    const { workspaceId, owner } = staffed();
    const { subjectId: entityId } = await request(owner, 'createEntity', note(workspaceId));
    const first = await request(owner, 'updateEntity', { entityId, title });
    const second = await request(owner, 'updateEntity', { entityId, title: 'Later' });
    await withWorker(() =>
      eventually(async () => {
        await server.sql(`UPDATE graphile_worker._private_jobs SET run_at = now() WHERE last_error IS NOT NULL;
          SELECT pg_notify('jobs:insert', '{"count":1}')`);
        expect((await askRequest(owner, second.id)).data.changeRequest.status).toBe('COMPLETED');
      }),
    );
    expect(await titlesIn(owner, workspaceId)).toEqual(['Later']);
    return settled(owner, first.id);
  }

  test('once keeps its place', async () => {
    expect(phases(await updateTwice('Flaky'))).toEqual([
      'requested',
      'approved',
      'validated',
      'completed',
    ]);
  });

  test('again and again ends rejected, with a reason, and lets the next one go', async () => {
    const poisoned = await updateTwice('Poison');
    expect(poisoned).toMatchObject({ status: 'REJECTED', reason: 'VALIDATION_FAILED' });
    expect(phases(poisoned)).toEqual(['requested', 'rejected']);
    expect(JSON.stringify(poisoned)).not.toContain('on fire');
  });
});

test('facts that cannot be loaded have the job tried again, and reject nothing', async () => {
  const { workspaceId, owner } = staffed();
  const { id } = await request(owner, 'createEntity', note(workspaceId));
  await server.sql('ALTER TABLE workspace_members RENAME TO away');

  await withWorker(async () => {
    await eventually(async () =>
      expect(
        await server.sql('SELECT FROM graphile_worker.jobs WHERE last_error IS NOT NULL'),
      ).toHaveLength(1),
    );
    await server.sql('ALTER TABLE away RENAME TO workspace_members');
    expect((await settled(owner, id)).status).toBe('COMPLETED');
  });
});

test('a worker that is killed in mid-job loses nothing, and nothing is applied twice', async () => {
  const { workspaceId, owner } = staffed();
  const { id } = await request(owner, 'createEntity', note(workspaceId));
  // The job stops at its events: it has stored the entity, and cannot commit.
  const blocker = new Postgres(server.databaseUrl);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK events IN SHARE MODE');
  const doomed = cli.start(['worker'], { env: { DATABASE_URL: server.databaseUrl } });
  await doomed.printed(/running jobs/);
  await eventually(async () =>
    expect(
      await server.sql(`SELECT FROM pg_locks written JOIN pg_locks waiting USING (pid, database)
        WHERE written.relation = 'entities'::regclass AND written.mode = 'RowExclusiveLock'
          AND waiting.relation = 'events'::regclass AND NOT waiting.granted
          AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`),
    ).toHaveLength(1),
  );

  await doomed.stop('SIGKILL');
  await blocker.end();
  expect(await titlesIn(owner, workspaceId)).toEqual([]);
  expect(
    await server.sql('SELECT FROM graphile_worker.jobs WHERE locked_by IS NOT NULL'),
  ).toHaveLength(1);

  const [done] = await validate(owner, { id });
  expect(phases(done)).toEqual(['requested', 'approved', 'validated', 'completed']);
  expect(await titlesIn(owner, workspaceId)).toEqual(['Plan']);
});
