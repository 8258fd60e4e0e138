import { isInTransaction } from '../../database/transaction';
import { privateSlot } from '../../directives/runtime/private-slot';
import { UsherError } from '../../errors/usher-error';
import { tokenExpired, tokenInvalid } from '../../identity/token-errors';
import type { Actor } from '../../policy/facts';
import type { Context, Services } from './context';
import type { User } from './entities';
import { loadUser, lockUser } from './loaders';

const accounts = privateSlot<User>();

/** Who is calling, from the stored account. A write holds that account until it commits. */
export async function loadPerson({
  services,
  db,
  credential,
  trail,
}: Context): Promise<Actor | null> {
  if (credential === null) return null;
  if (credential instanceof UsherError) throw credential;
  if (credential.expiresAt && credential.expiresAt <= new Date()) throw tokenExpired();
  if (credential.keyId && !services.signingKeys.honours(credential.keyId)) throw tokenInvalid();

  const user = await (isInTransaction(db) ? lockUser : loadUser)(db, credential.userId);
  if (!user) throw tokenInvalid();
  const isStale = (credential.tokenVersion ?? user.tokenVersion) !== user.tokenVersion;
  // A refusal has no actor, and the audit trail should still say whom it refused.
  if (isStale || user.status !== 'ACTIVE') trail.by(user.id);
  assertUsable(services, user);
  if (isStale) {
    const message = 'Your account has changed since this token was issued. Refresh it.';
    throw new UsherError('UNAUTHENTICATED', 'TOKEN_STALE', message);
  }
  const actor = { id: user.id, role: user.role };
  accounts.set(actor, user);
  return actor;
}

/** The account as it was when `loadPerson` gave this actor, so for one execution at most. */
export function accountBehind(actor: Actor): User | undefined {
  return accounts.get(actor);
}

/** Refuses an account that nobody may act as, whatever credentials they show. */
export function assertUsable({ settings }: Services, user: User): void {
  if (user.status === 'DELETED') throw accountDeleted();
  if (user.status === 'BANNED') {
    const message = "This account is banned. Ask the platform's administrators about it.";
    throw new UsherError('UNAUTHENTICATED', 'ACCOUNT_BANNED', message);
  }
  if (user.isDemo && !settings.isDemo) {
    const message = 'A demo account works only while the server runs as a demo.';
    throw new UsherError('UNAUTHENTICATED', 'DEMO_ACCOUNT', message);
  }
}

export function accountDeleted(): UsherError {
  return new UsherError('UNAUTHENTICATED', 'ACCOUNT_DELETED', 'This account has been deleted.');
}
