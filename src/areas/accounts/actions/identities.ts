import { randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { appendEvents } from '../../../audit/events';
import { Trail } from '../../../audit/trail';
import { batched, byOrdinal } from '../../../database/batching';
import { transaction } from '../../../database/transaction';
import type { Claims } from '../../../identity/claims';
import type { Identity } from '../../../identity/verified-token';
import { line } from '../../input';
import { accountDeleted } from '../actor';
import { Users, type User } from '../entities';
import { email, username } from '../fields';
import { newUser } from './accounts';

interface Link {
  /** Null from the deletion of its account until it gets a new one. */
  readonly userId: string | null;
  readonly revokedAt: Date | null;
}

const loadLink = batched(async (db, identities: readonly Identity[]) => {
  const rows = await db.query<(Link & { ordinal: string })[]>(
    `SELECT user_id AS "userId", revoked_at AS "revokedAt", ordinal
     FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS asked (issuer, subject, ordinal)
     JOIN identities USING (issuer, subject)`,
    [identities.map(({ issuer }) => issuer), identities.map(({ subject }) => subject)],
  );
  return byOrdinal<Link>(identities, rows).map(([row]) => row);
});

/** Refuses the tokens of a deleted account. One that was issued later is for a new account. */
async function findLinked(
  db: EntityManager,
  identity: Identity,
  { iat }: Claims,
): Promise<string | null> {
  const { userId = null, revokedAt } = (await loadLink(db, identity)) ?? {};
  const issuedAt = Number(iat ?? 0) * 1000;
  if (revokedAt && issuedAt <= revokedAt.getTime()) throw accountDeleted();
  return userId;
}

export async function unlinkIdentity(db: EntityManager, userId: string): Promise<void> {
  await db.query('UPDATE identities SET user_id = NULL, revoked_at = $2 WHERE user_id = $1', [
    userId,
    new Date(),
  ]);
}

/** The id of an outside identity's account, which is created at first sight. */
export async function accountOf(
  db: EntityManager,
  identity: Identity,
  claims: Claims,
): Promise<string> {
  const linked = await findLinked(db, identity, claims);
  return linked ?? transaction(db, (tx) => link(tx, identity, claims));
}

async function link(db: EntityManager, identity: Identity, claims: Claims): Promise<string> {
  const { issuer, subject } = identity;
  // A client's first requests often arrive together, and on different servers.
  await db.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', [issuer, subject]);
  const linked = await findLinked(db, identity, claims);
  if (linked) return linked;

  const { id } = await createUser(db, claims);
  await db.query(
    `INSERT INTO identities (issuer, subject, user_id) VALUES ($1, $2, $3)
     ON CONFLICT (issuer, subject) DO UPDATE SET user_id = excluded.user_id`,
    [issuer, subject, id],
  );
  const trail = new Trail('linkIdentity', { issuer, subject });
  trail.by(id);
  trail.about({ kind: 'user', id });
  await appendEvents(db, [trail.toEvent('approved')]);
  return id;
}

async function createUser(db: EntityManager, claims: Claims): Promise<User> {
  const displayName = line(100).safeParse(claims.name).data ?? null;
  // Never from the email address: a username is public, and an address is not.
  const wanted = username.safeParse(claims.preferred_username ?? claims.nickname).data;
  let address =
    claims.email_verified === true ? (email.safeParse(claims.email).data ?? null) : null;

  for (let name = wanted ?? withSuffix('user'); ;) {
    const user = { ...newUser({ email: address, username: name }), displayName };
    if (await insertIfFree(db, user)) return user;
    if (address !== null && (await db.existsBy(Users, { email: address }))) address = null;
    else name = withSuffix(wanted ?? 'user');
  }
}

function withSuffix(name: string): string {
  return `${[...name].slice(0, 50).join('')}-${randomBytes(4).toString('hex')}`;
}

async function insertIfFree(db: EntityManager, user: User): Promise<boolean> {
  await db.createQueryBuilder().insert().into(Users).values(user).orIgnore().execute();
  return db.existsBy(Users, { id: user.id });
}
