import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../../support/eventually';
import { say } from './chat';

const MAX_REQUESTS = 20_000;
const MAX_MS = 180_000;
const PAUSE_AFTER_FAILURE_MS = 100;

const loads = [];
afterEach(() => Promise.all(loads.splice(0).map((load) => load.stop())));

/** Clients that each send one request after another. One that got no answer has the status 0. */
export function startLoad(
  clients: number,
  send: (label: string, client: number) => Promise<object>,
) {
  const answers = [];
  const deadline = Date.now() + MAX_MS;
  let sent = 0;
  let isStopped = false;
  const running = Array.from({ length: clients }, async (_, client) => {
    while (!isStopped && sent < MAX_REQUESTS && Date.now() < deadline) {
      const label = `Load${++sent}`;
      const answer = { label, ...(await send(label, client).catch(() => ({ status: 0 }))) };
      answers.push(answer);
      if (answer.status !== 200) await sleep(PAUSE_AFTER_FAILURE_MS);
    }
  });

  const load = {
    /** Waits for so many further answers with this status, for as long as they keep coming. */
    async sees(status: number, count: number) {
      const from = answers.length;
      const seen = () => answers.slice(from).filter((answer) => answer.status === status).length;
      for (let had = 0; had < count; had = seen())
        await eventually(() => expect(seen()).toBeGreaterThan(had), 30_000);
    },
    async stop() {
      isStopped = true;
      await Promise.all(running);
      return answers;
    },
  };
  loads.push(load);
  return load;
}

/** Two writers for each room. Each message's text is its label. */
export const startWriting = (client, roomIds: string[]) =>
  startLoad(2 * roomIds.length, (label, i) => say(client, roomIds[i % roomIds.length], label));

export const labelsOf = (answers) =>
  answers.filter(({ status, errors }) => status === 200 && !errors).map(({ label }) => label);

/** Each acknowledged message is stored once, and each room has an audit row for each message. */
export async function expectNothingLost(sql, answers) {
  const stored = (await sql(`SELECT text FROM chat_messages WHERE text LIKE 'Load%'`)).map(
    ({ text }) => text,
  );
  expect(labelsOf(answers).filter((label) => !stored.includes(label))).toEqual([]);
  expect(new Set(stored).size).toBe(stored.length);
  expect(
    await sql(`SELECT scope_id AS room, count(*) FROM events
      WHERE type = 'room.sendChatMessage.approved' GROUP BY scope_id ORDER BY scope_id::uuid`),
  ).toEqual(await sql('SELECT room_id AS room, count(*) FROM chat_messages GROUP BY 1 ORDER BY 1'));
}
