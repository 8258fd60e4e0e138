import { batched } from '../../../database/batching';
import type { Context } from '../context';

export const ROUTE = '/avatars';

/** A forged Host misleads only its sender: the URL goes nowhere but into their own answer. */
export function urlOf({ services, caller }: Context, rest: string): string {
  const { publicUrl } = services.settings;
  const base = publicUrl ?? `http://${caller.headers.host ?? 'localhost'}`;
  return `${base.replace(/\/+$/, '')}${ROUTE}${rest}`;
}

const loadAvatarId = batched(async (db, userIds: readonly string[]) => {
  const rows = await db.query<{ id: string | null }[]>(
    `SELECT id FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (user_id, ordinal)
     LEFT JOIN avatars USING (user_id) ORDER BY ordinal`,
    [userIds],
  );
  return rows.map(({ id }) => id);
});

export async function loadAvatarUrl(context: Context, userId: string): Promise<string | null> {
  const id = await loadAvatarId(context.db, userId);
  return id && urlOf(context, `/${id}`);
}
