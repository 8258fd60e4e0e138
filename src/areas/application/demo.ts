import { findUser, registerDemoAccount } from '../accounts';
import type { Act } from '../area';
import { transaction } from '../../database/transaction';
import { SetupError } from '../../errors/setup-error';
import { UsherError } from '../../errors/usher-error';
import type { Core } from './core';
import { actAsOperator } from '../operator';
import type { Context } from './context';

/** Makes each area's demo data through its actions: whole, and once for each database. */
export async function seedDemo({ services, areas }: Core): Promise<void> {
  await transaction(services.database.manager, async (db) => {
    const act: Act<Context> = async (username, operation, action) => {
      const user = username === null ? null : await findUser(db, username);
      if (username !== null && !user?.isDemo) throw cannotSeed(`${username} is gone.`);
      const deed = { operation, details: { source: 'demo' }, userId: user?.id, db };
      return actAsOperator(services, deed, action);
    };

    const named = new Set<string>();
    for (const area of areas) {
      const newcomers = (area.demoAccounts ?? []).filter(({ username }) => !named.has(username));
      for (const { username } of newcomers) named.add(username);
      // A replica that starts at the same time waits here, and then finds the row.
      const claimed = await db.query<unknown[]>(
        'INSERT INTO demo_seeds (area) VALUES ($1) ON CONFLICT DO NOTHING RETURNING area',
        [area.name],
      );
      if (claimed.length === 0) continue;
      for (const account of newcomers) await registerDemoAccount(act, account);
      for (const part of [area, ...area.features]) await part.seed?.(act);
    }
  }).catch((error: unknown) => {
    throw error instanceof UsherError ? cannotSeed(error.message) : error;
  });
}

function cannotSeed(cause: string): SetupError {
  return new SetupError(
    `Cannot make the demo data: ${cause} Give the demo another USHER_DATA_DIR or DATABASE_URL.`,
  );
}
