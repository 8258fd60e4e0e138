import { useCli } from '../../support/cli';
import { createTestDatabase, execute } from '../../support/database';

/** A process loads its sources as it starts, which takes long on a busy machine. */
export const TIMEOUT_MS = 120_000;

/** One database for a file, and any number of `usher serve` processes on it. */
export function useDeployment() {
  const cli = useCli();
  let database;
  beforeAll(async () => (database = await createTestDatabase()));
  afterAll(() => database.drop());
  return {
    get databaseUrl() {
      return database.url;
    },
    serve: (env = {}) => cli.serve([], { env: { DATABASE_URL: database.url, ...env } }),
    sql: (statement: string) => execute(database.url, statement),
  };
}

export const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

/** What a process has logged as an error, and what it has written there that is no log line. */
export const complaintsOf = ({ stderr }) =>
  stderr.split('\n').filter((line) => line !== '' && !/^\{"level":(30|"info")/.test(line));
