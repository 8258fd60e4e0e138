import { pino } from 'pino';
import { Session } from '../../src/console/api/session';
import { startBuiltInServer } from '../../src/areas/application/server';
import { readBuiltInSettings } from '../../src/areas/application/settings';
import { createTestDatabase } from '../support/database';

/** Runs a server with the demo's data for the tests of one file. */
export function useDemoServer(environment = {}) {
  let database;
  let server;

  beforeAll(async () => {
    database = await createTestDatabase();
    const variables = { PORT: '0', DATABASE_URL: database.url, ...environment };
    server = await startBuiltInServer(
      readBuiltInSettings(variables, { isDemo: true }),
      pino({ level: 'silent' }),
    );
  });
  afterAll(async () => {
    await server?.stop();
    await database.drop();
  });

  return {
    get endpoint() {
      return new URL('/graphql', server.url);
    },
    async signIn(username) {
      const session = new Session(this.endpoint);
      await session.signIn(username, 'usher-demo');
      return session;
    },
  };
}
