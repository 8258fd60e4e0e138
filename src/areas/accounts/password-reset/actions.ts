import { randomUUID } from 'node:crypto';
import { MoreThan } from 'typeorm';
import { enqueue } from '../../../database/queue/task';
import type { RateLimit } from '../../../database/rate-limits';
import { write } from '../../context';
import type { Context } from '../context';
import type { RequestPasswordResetInput, ResetPasswordInput } from '../generated';
import { badInput, line, readInput } from '../../input';
import { hashSecret } from '../../../identity/secret';
import { lockAccount } from '../actions/accounts';
import { replacePassword } from '../actions/sign-in';
import { email, newPassword } from '../fields';
import { hashPassword } from '../passwords';
import { PasswordResets } from './entities';
import { assertResettable, expiryOfNewLink, resetPage } from './links';
import { mailSettings } from './mail';
import { mailResetLink } from './tasks';

const REQUESTS = { counts: 'requests for a password reset', seconds: 60 * 60 };
const BY_EMAIL: RateLimit = { name: 'reset email', attempts: 5, ...REQUESTS };
const BY_ADDRESS: RateLimit = { name: 'reset address', attempts: 100, ...REQUESTS };
const WRONG_TOKENS: RateLimit = {
  name: 'reset token',
  counts: 'wrong reset links',
  attempts: 100,
  seconds: 15 * 60,
};

/** It reads no account, so neither its answer nor its timing tells whether there is one. */
export async function requestPasswordReset(
  context: Context,
  input: RequestPasswordResetInput,
): Promise<boolean> {
  const { services, address, trail } = context;
  trail.about({ kind: 'user', id: null });
  assertCanMailLinks(context);
  const given = readInput({ email }, input);
  await services.rateLimits.spend([BY_EMAIL, given.email], [BY_ADDRESS, address]);

  await write(context, async ({ db }) => {
    const id = randomUUID();
    await db.insert(PasswordResets, { id, ...given, expiresAt: expiryOfNewLink(services) });
    await enqueue(db, mailResetLink, { id });
  });
  return true;
}

export async function resetPassword(context: Context, input: ResetPasswordInput): Promise<boolean> {
  context.trail.about({ kind: 'user', id: null });
  const given = readInput({ token: line(2000), newPassword }, input);

  await context.services.rateLimits.guess([[WRONG_TOKENS, context.address]], async () => {
    const userId = await ownerOf(context, given.token);
    const hash = await hashPassword(given.newPassword);
    await write(context, async (locked) => {
      const user = await lockAccount(locked, userId);
      // Again under the lock: the use that came first has changed the password, which voids it.
      await ownerOf(locked, given.token);
      await assertResettable(locked, user);
      locked.trail.by(user.id);
      await replacePassword(locked, user, hash);
    });
  });
  return true;
}

function assertCanMailLinks({ services }: Context): void {
  mailSettings(services);
  resetPage(services);
}

async function ownerOf({ db }: Context, token: string): Promise<string> {
  const live = { hash: hashSecret(token), expiresAt: MoreThan(new Date()) };
  const userId = (await db.findOneBy(PasswordResets, live))?.userId;
  if (userId) return userId;
  throw badInput('token', 'is unknown, expired or used. Ask for a new link', 'RESET_TOKEN_INVALID');
}
