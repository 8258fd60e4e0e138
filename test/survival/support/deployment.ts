import { useCli } from '../../support/cli';
import { createTestDatabase, execute } from '../../support/database';
import { eventually } from '../../support/eventually';

/** A process loads its sources as it starts, which takes long on a busy machine. */
export const TIMEOUT_MS = 240_000;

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

/** Waits until a statement waits for a lock that this connection holds. */
export function blocksOne(blocker) {
  const WAITING =
    'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))';
  return eventually(async () => expect((await blocker.query(WAITING)).rowCount).toBe(1));
}

export const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

/** What a process has logged as an error, and what it has written there that is no log line. */
export const complaintsOf = ({ stderr }) =>
  stderr.split('\n').filter((line) => line !== '' && !/^\{"level":(30|"info")/.test(line));
