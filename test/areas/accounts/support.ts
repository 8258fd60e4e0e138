import { setRole } from '../../../src/areas/accounts';
import { actAsOperator } from '../../../src/areas/operator';
import { eventually, PASSWORD, type TestServer } from '../../support/server';

export const VIEWER = '{ viewer { id } }';
export const TOKENS = 'accessToken refreshToken';

export function login(server: TestServer, identifier: string, password = PASSWORD) {
  return server.client().mutate('login', { identifier, password }, TOKENS);
}

export function refresh(server: TestServer, refreshToken: string) {
  return server.client().mutate('refreshAccessToken', { refreshToken }, TOKENS);
}

/** Does what `usher user set-role` does. */
export function giveRole(server: TestServer, id: string, role: string) {
  const deed = { operation: 'setRole', details: { source: 'test' } };
  return actAsOperator(server.server.core.services, deed, (context) => setRole(context, id, role));
}

/** A running subscription to the chat of a new room. */
export async function quietSubscription(server: TestServer, caller) {
  const { room } = await caller.did('createRoom', { name: 'Quiet', mode: 'PEER' }, 'room { id }');
  const chat = caller.stream(`subscription { chatMessageSent(roomId: "${room.id}") { text } }`);
  await server.listening(`chat:${room.id}`);
  return { ...chat, roomId: room.id };
}

/** How many answers had each reason. Those without an error count as `OK`. */
export function tally(answers) {
  const counts = {};
  for (const reason of answers.map(({ error }) => error?.reason ?? 'OK')) {
    counts[reason] = (counts[reason] ?? 0) + 1;
  }
  return counts;
}

export function atOnce(count: number, send) {
  return Promise.all(Array.from({ length: count }, (_, index) => send(index)));
}

/** Holds these accounts' rows until all requests wait for them, so that the requests truly race. */
export async function inStep(server: TestServer, accounts, send) {
  const { answers } = await server.server.core.services.database.transaction(async (db) => {
    await db.query('SELECT FROM users WHERE id = ANY($1) FOR NO KEY UPDATE', [
      accounts.map(({ id }) => id),
    ]);
    const requests = send();
    await eventually(async () => {
      const waiting = await server.sql(
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
      );
      expect(waiting).toHaveLength(requests.length);
    });
    return { answers: Promise.all(requests) };
  });
  return answers;
}
