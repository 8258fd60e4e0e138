/**
 * The SQL that puts a table behind the tenants' wall: its rows then exist only for a transaction
 * that has entered their tenant (src/areas/tenants/wall.ts). Such a table has:
 *
 * - `tenant_id uuid NOT NULL`, whose rows go with their tenant (`ON DELETE CASCADE`);
 * - `tenant_id` in each foreign key to a walled table, because those checks ignore the wall;
 * - indexes that start with `tenant_id`. Under row-level security an index serves only leakproof
 *   operators: comparisons of ids, text and times, but not `LIKE` or those of jsonb.
 *
 * The wall holds for migrations too. One that rewrites rows lifts it for its own transaction:
 * `NO FORCE ROW LEVEL SECURITY` before, and `FORCE` after.
 */
export function wall(table: string, column = 'tenant_id'): string {
  return `
    ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
    CREATE POLICY wall ON ${table} USING (${column} = current_tenant());
  `;
}

/** Lets `readShared`, and nothing else, read the rows of any tenant that meet a condition. */
export function share(table: string, condition: string): string {
  return `
    CREATE POLICY shared ON ${table} FOR SELECT
      USING (current_setting('usher.shared', true) = 'on' AND (${condition}));
  `;
}
