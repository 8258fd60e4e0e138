import type * as Pg from 'pg';
import type { Query } from '../sql/statement';

const POOL_SIZE = 10;
const STATEMENT_MS = 5000;
/** For a server that does not even answer that the statement took too long. */
const SILENCE_MS = STATEMENT_MS + 2000;
/** For each transaction, since a URL can override a session's settings and a pooler shares them. */
const BEGIN = `begin read only; set local statement_timeout = ${STATEMENT_MS}`;

const ignore = (): void => undefined;

/** The user's own database, which Usher only reads. It connects when it is first asked. */
export class FactsDatabase {
  private pool: Pg.Pool | undefined;
  private closing: Promise<void> | undefined;

  constructor(private readonly url: string) {}

  readonly query: Query = async (text, values) => {
    if (this.closing) throw new Error('The connection to "factsDatabase" has been closed.');
    const client = await (this.pool ??= this.open()).connect();
    // The extended protocol takes one statement only, so none can end the transaction and go on.
    const statement = { text, values, queryMode: 'extended' };
    try {
      await client.query(BEGIN);
      const { rows } = await client.query<object>(statement);
      // The answer need not wait for this.
      client.query('rollback').then(
        () => client.release(),
        () => client.release(true),
      );
      return rows;
    } catch (error) {
      client.release(true);
      throw error;
    }
  };

  close(): Promise<void> {
    return (this.closing ??= this.pool?.end() ?? Promise.resolve());
  }

  private open(): Pg.Pool {
    // Most gateways have no statement, and should not pay for loading the driver.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { Pool } = require('pg') as typeof Pg;
    const pool = new Pool({
      connectionString: this.url,
      application_name: 'usher facts',
      max: POOL_SIZE,
      connectionTimeoutMillis: STATEMENT_MS,
      query_timeout: SILENCE_MS,
      keepAlive: true,
    });
    // A lost connection fails its statement, if it has one. Unheard, it would end the process.
    return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  }
}
