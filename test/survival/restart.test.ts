import { useCli } from '../support/cli';
import { execute } from '../support/database';
import { eventually } from '../support/eventually';
import { askRoom, staffedRoom } from '../support/rooms';
import { followChat, say } from './support/chat';
import { readiness, TIMEOUT_MS } from './support/deployment';
import { expectNothingLost, labelsOf, startLoad } from './support/load';
import { useOwnPostgres } from './support/own-postgres';

jest.setTimeout(TIMEOUT_MS);

const cli = useCli();
const postgres = useOwnPostgres();
const sql = (statement) => execute(postgres.url, statement);
let usher, replica, people, lobbyId;

beforeAll(async () => {
  [usher, replica] = await Promise.all([
    cli.serve([], { env: { DATABASE_URL: postgres.lateUrl, USHER_WRITE_WAIT_MS: '0' } }),
    cli.serve([], { env: { DATABASE_URL: postgres.url, USHER_WORKER: 'off' } }),
  ]);
  const { roomId, host, candidate, observer, stranger } = await staffedRoom(usher);
  people = { host, candidate, observer, stranger };
  lobbyId = roomId;
});

const outcomesOf = (answers) =>
  [
    ...new Set(
      answers.map(({ status, errors }) => `${status} ${errors?.at(-1).extensions.code ?? 'OK'}`),
    ),
  ].sort();

describe.each([
  ['is restarted', postgres.stop],
  ['crashes', postgres.crash],
])('when PostgreSQL %s under load', (name, goDown) => {
  const answers = {};
  const during = {};
  let kickedHears, hostHears, workspaceId;

  beforeAll(async () => {
    const { host, candidate, observer, stranger } = people;
    const [busy, quiet] = [await staffedRoom(usher, people), await staffedRoom(usher, people)];
    kickedHears = await followChat(observer, quiet.roomId, host);
    hostHears = await followChat(host, lobbyId);
    workspaceId = (await host.did('createWorkspace', { name }, 'workspace { id }')).workspace.id;
    const loads = {
      writes: startLoad(3, async (label) => ({
        ...(await say(candidate, busy.roomId, `${label} ${name}`)),
        label: `${label} ${name}`,
      })),
      jobs: startLoad(2, (title) =>
        host.mutate('createEntity', { workspaceId, type: 'note', title }),
      ),
      trespasses: startLoad(2, (label, i) =>
        i ? say(stranger, busy.roomId, 'Trespass') : askRoom(stranger, busy.roomId, 'name'),
      ),
    };
    await loads.jobs.sees(200, 10);

    await goDown();
    await Promise.all(Object.values(loads).map((load) => load.sees(503, 10)));
    during.readiness = await readiness(usher);
    during.read = await askRoom(observer, quiet.roomId, 'name');
    await postgres.start();
    const elsewhere = replica.client(host.token);
    await elsewhere.did('kickParticipant', { roomId: quiet.roomId, userId: observer.id });
    await elsewhere.did('sendChatMessage', { roomId: lobbyId, text: 'Missed' });
    await postgres.letLateIn();

    await Promise.all([loads.writes.sees(200, 5), loads.jobs.sees(200, 5)]);
    for (const [kind, load] of Object.entries(loads)) answers[kind] = await load.stop();
  });

  test('requests get 503 meanwhile, and nothing is allowed by mistake', async () => {
    expect(usher.stderr.match(/.*An operation failed.*/g)).toBeNull();
    expect(during).toMatchObject({ readiness: 503, read: { status: 503, data: undefined } });
    expect(outcomesOf([...answers.writes, ...answers.jobs])).toEqual([
      '200 OK',
      '503 SERVICE_UNAVAILABLE',
    ]);
    expect(outcomesOf(answers.trespasses)).toEqual(['403 FORBIDDEN', '503 SERVICE_UNAVAILABLE']);
    expect(await sql(`SELECT FROM chat_messages WHERE text = 'Trespass'`)).toEqual([]);
  });

  test('no acknowledged write is lost, and each has its audit row', () =>
    expectNothingLost(sql, answers.writes));

  test('subscriptions catch up, and a kick that was missed ends its own', async () => {
    await eventually(async () => expect(await readiness(usher)).toBe(200));
    expect(await kickedHears()).toBe('NOT_A_MEMBER');
    expect(await hostHears()).toBe('Missed');
    await say(people.host, lobbyId, 'Live');
    expect(await hostHears()).toBe('Live');
  });

  test('the workers finish each acknowledged job, once', async () => {
    const QUEUED = `SELECT FROM change_requests WHERE status = 'QUEUED'`;
    await eventually(async () => expect(await sql(QUEUED)).toEqual([]), 60_000);
    const made = await sql(`SELECT title FROM entities WHERE workspace_id = '${workspaceId}'`);
    const titles = made.map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(labelsOf(answers.jobs)));
    expect(new Set(titles).size).toBe(titles.length);
  });
});

test('SIGTERM ends a server whose database is away, which says what it could not store', async () => {
  await postgres.stop();
  await askRoom(replica.client(people.host.token), lobbyId, 'name');
  const exits = await Promise.all([usher.stop(), replica.stop()]);
  expect(exits.map(({ code }) => code)).toEqual([0, 0]);
  expect(replica.stderr).toContain('1 audit events could not be stored');
});
