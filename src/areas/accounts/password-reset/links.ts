import { randomUUID } from 'node:crypto';
import { UsherError } from '../../../errors/usher-error';
import type { Context, Services } from '../context';
import { newSecret } from '../../../identity/secret';
import { notConfigured } from '../../not-configured';
import { lockAccount } from '../actions/accounts';
import { assertUsable } from '../actor';
import { Passwords, type User } from '../entities';
import { PasswordResets } from './entities';

// Whatever issues, uses or voids a link first locks its account, so no link outruns a change.

export interface ResetLink {
  readonly url: string;
  readonly expiresAt: Date;
}

/** Makes a link for an account. With a request's id, it replaces the link made for that one. */
export async function issueResetLink(
  context: Context,
  userId: string,
  id: string = randomUUID(),
): Promise<ResetLink> {
  const { db, services } = context;
  const page = resetPage(services);
  await assertResettable(context, await lockAccount(context, userId));

  const { secret, hash } = newSecret();
  const expiresAt = expiryOfNewLink(services);
  await db.upsert(PasswordResets, { id, userId, hash, expiresAt }, ['id']);
  return { url: `${page}?token=${secret}`, expiresAt };
}

/** Voids a locked account's links, and the requests that have yet to be mailed. */
export async function voidResetLinks({ db }: Context, user: User): Promise<void> {
  await db.query('DELETE FROM password_resets WHERE user_id = $1 OR email = $2', [
    user.id,
    user.email,
  ]);
}

export async function assertResettable({ db, services }: Context, user: User): Promise<void> {
  if (user.isDemo) {
    throw new UsherError('FORBIDDEN', 'DEMO_ACCOUNT', "A demo account's password cannot be reset.");
  }
  assertUsable(services, user);
  if (!(await db.existsBy(Passwords, { userId: user.id }))) {
    const message = 'This account has no password. It signs in through its identity provider.';
    throw new UsherError('FORBIDDEN', 'NO_PASSWORD', message);
  }
}

/** From a setting, since anyone can forge a Host header. No browser sends a fragment to a log. */
export function resetPage({ settings: { publicUrl } }: Services): string {
  if (!publicUrl) throw notConfigured('Password reset', 'USHER_PUBLIC_URL');
  return `${publicUrl.replace(/\/+$/, '')}/#/reset-password`;
}

export function expiryOfNewLink({ settings }: Services): Date {
  return new Date(Date.now() + settings.resetLinkMinutes * 60_000);
}
