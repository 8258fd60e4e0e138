import { UsherError } from '../../../errors/usher-error';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { BanUserInput, ChangeUserRoleInput } from '../generated';
import { readInput, text } from '../../input';
import { changeAccount, lockAccount, outranks, setRole } from '../actions/accounts';
import { revokeTokens } from '../actions/tokens';
import type { User } from '../entities';
import { accountClosed } from '../hooks';

export async function changeUserRole(
  context: Context,
  { userId, role }: ChangeUserRoleInput,
): Promise<User> {
  const { id } = await lockOtherAccount(context, userId);
  return setRole(context, id, role);
}

/** Banning again changes only the reason, if it gives one. */
export async function banUser(context: Context, input: BanUserInput): Promise<User> {
  const { reason } = readInput({ reason: text(1000).nullish() }, input);
  const user = await lockOtherAccount(context, input.userId);
  const banReason = reason ?? user.banReason;
  if (user.status === 'BANNED') return changeAccount(context, user, { banReason });

  const signedOut = await revokeTokens(context, user);
  const banned = await changeAccount(context, signedOut, { status: 'BANNED', banReason });
  await accountClosed.run(context, { user: banned, cause: 'BANNED' });
  return banned;
}

export async function unbanUser(context: Context, userId: string): Promise<User> {
  const user = await lockOtherAccount(context, userId);
  return changeAccount(context, user, { status: 'ACTIVE', banReason: null });
}

/**
 * The account that an admin acts on. Two admins who act on each other at once deadlock here.
 * The loser's transaction runs again, guards included, and so meets what the winner did.
 */
async function lockOtherAccount(context: Context, id: string): Promise<User> {
  const caller = await lockAccount(context, callerId(context));
  const user = await lockAccount(context, id);
  if (user.id === caller.id) {
    const message = 'You cannot do this to your own account. Ask another administrator.';
    throw new UsherError('FORBIDDEN', 'OWN_ACCOUNT', message);
  }
  if (outranks(context, user.role, caller.role)) {
    const message = 'This account has a higher role than yours.';
    throw new UsherError('FORBIDDEN', 'HIGHER_ROLE', message);
  }
  if (user.status === 'DELETED') {
    throw new UsherError('NOT_FOUND', 'USER_NOT_FOUND', 'This account has been deleted.');
  }
  return user;
}
