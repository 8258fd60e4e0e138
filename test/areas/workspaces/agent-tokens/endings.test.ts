import { makeExecutableSchema } from '@graphql-tools/schema';
import { parse, subscribe as startSubscription } from 'graphql';
import { runtimeOf } from '../../../../src/areas/application/runtime';
import { createLogger } from '../../../../src/server/logger';
import { Operations } from '../../../../src/server/operations/operations';
import { TRANSPORTS } from '../../../server/support/transports';
import { outcome } from '../../../support/rooms';
import { eventually, PASSWORD, useServer } from '../../../support/server';
import { attempt, note, PATIENT } from '../support';
import { expire, newAgent, revoke } from './support';

const server = useServer({ env: PATIENT });

const READ = '{ workspaces { totalCount } }';

let admin;
beforeAll(async () => (admin = await server.account('ADMIN')));

const changePassword = (user) =>
  user.did('changePassword', { currentPassword: PASSWORD, newPassword: `new ${PASSWORD}` });

/** What ends a token, and the reason that its agent is given from then on. */
const ENDINGS = [
  ['a revocation', revoke, 'TOKEN_REVOKED'],
  ['a password change', changePassword, 'TOKEN_REVOKED'],
  ['a ban', (user) => admin.did('banUser', { userId: user.id }), 'ACCOUNT_BANNED'],
] as const;

const deleteAccount = (user) => user.did('deleteAccount', { password: PASSWORD });

test.each([
  ...ENDINGS,
  ['its expiry', (_, agent) => expire(server, agent), 'TOKEN_EXPIRED'],
  ["the account's deletion", deleteAccount, 'TOKEN_INVALID'],
])('%s stops a token from its next request, on an open socket too', async (_, end, reason) => {
  const user = await server.account();
  const agent = await newAgent(server, user);
  for (const [, send] of TRANSPORTS) expect(await outcome(send(agent, READ))).toBe('ok');

  await end(user, agent);

  const refusal = `UNAUTHENTICATED/${reason}`;
  for (const [, send] of TRANSPORTS) expect(await outcome(send(agent, READ))).toBe(refusal);
  expect(await attempt(agent, 'createEntity', note())).toBe(refusal);
});

test('lifting a ban brings no token back', async () => {
  const user = await server.account();
  const agent = await newAgent(server, user);
  await admin.did('banUser', { userId: user.id });
  await admin.did('unbanUser', { userId: user.id });
  expect(await outcome(agent.send(READ))).toBe('UNAUTHENTICATED/TOKEN_REVOKED');
});

test('signing out leaves a token working', async () => {
  const user = await server.account();
  const agent = await newAgent(server, user);
  await user.did('logout', { refreshToken: user.refreshToken });
  expect(await outcome(agent.send(READ))).toBe('ok');
});

test('a proposal that arrives during a revocation waits for it, and is refused', async () => {
  const user = await server.account();
  const agent = await newAgent(server, user);
  await agent.data(READ);

  let proposal;
  await server.server.core.services.database.transaction(async (db) => {
    await db.query('SELECT FROM users WHERE id = $1 FOR NO KEY UPDATE', [user.id]);
    await db.query('UPDATE agent_tokens SET revoked_at = now() WHERE id = $1', [agent.tokenId]);
    proposal = attempt(agent, 'createEntity', note());
    const waiting = `SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await eventually(async () => expect(await server.sql(waiting)).toHaveLength(1));
  });
  expect(await proposal).toBe('UNAUTHENTICATED/TOKEN_REVOKED');
});

describe('a quiet subscription that admits agents', () => {
  /** No built-in one does, so this is a schema of its own under the server's authorizer. */
  async function subscribe(agent) {
    const { services } = server.server.core;
    const silence = {
      next: () => new Promise(() => {}),
      return: async () => ({ done: true }),
      [Symbol.asyncIterator]: () => silence,
    };
    const schema = makeExecutableSchema({
      typeDefs: `${services.authorizer.typeDefs}
        type Query { isUp: Boolean @public }
        type Subscription { ticked: Int @authenticated @admits(kind: "agent") }`,
      resolvers: { Subscription: { ticked: { subscribe: () => silence } } },
    });
    const guarded = services.authorizer.guard(schema);
    const execute = ({ document }, contextValue) =>
      startSubscription({ schema: guarded, document, contextValue });
    const operations = new Operations(
      { schema: guarded, executor: { execute } },
      runtimeOf(server.server.core),
      services.settings,
      createLogger('silent'),
    );
    const { events, result } = await operations.run(
      { document: parse('subscription { ticked }') },
      { authorization: `Bearer ${agent.token}`, address: '127.0.0.1', transport: 'websocket' },
    );
    const ending = events ? events.next() : Promise.reject(result.errors[0]);
    return { ending: ending.catch(({ extensions }) => extensions.reason) };
  }

  test.each([...ENDINGS, ["the account's deletion", deleteAccount, 'ACCOUNT_DELETED']])(
    'ends with %s',
    async (_, end, reason) => {
      const user = await server.account();
      const agent = await newAgent(server, user);
      const { ending } = await subscribe(agent);
      await server.listening(`user:${user.id}`);
      await end(user, agent);
      expect(await ending).toBe(reason);
    },
  );

  test('ends when its token expires', async () => {
    const user = await server.account();
    const agent = await newAgent(server, user);
    await expire(server, agent, '1 s');
    const { ending } = await subscribe(agent);
    expect(await ending).toBe('TOKEN_EXPIRED');
  });
});
