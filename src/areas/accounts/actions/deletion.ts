import { callerId } from '../../context';
import type { Context } from '../context';
import type { DeleteAccountInput } from '../generated';
import { badInput, readInput } from '../../input';
import { Passwords, type User } from '../entities';
import { givenPassword } from '../fields';
import { accountClosed } from '../hooks';
import { changeAccount, lockAccount } from './accounts';
import { unlinkIdentity } from './identities';
import { provePassword } from './sign-in';
import { revokeTokens } from './tokens';

/** The row stays, for what others have of it. Nobody can register a name with brackets. */
const EMPTIED: Partial<User> = {
  email: null,
  username: '[deleted]',
  usernameKey: null,
  displayName: null,
  bio: null,
  role: 'USER',
};

export async function deleteAccount(context: Context, input: DeleteAccountInput): Promise<string> {
  const { db } = context;
  const { password } = readInput({ password: givenPassword.nullish() }, input);
  const user = await lockAccount(context, callerId(context));
  if (await db.existsBy(Passwords, { userId: user.id })) {
    if (password == null) {
      throw badInput('password', 'is needed to delete this account', 'PASSWORD_REQUIRED');
    }
    await provePassword(context, user, 'password', password);
  }

  await db.delete(Passwords, { userId: user.id });
  await unlinkIdentity(db, user.id);
  const closed = await changeAccount(context, await revokeTokens(context, user), {
    status: 'DELETED',
  });
  await accountClosed.run(context, { user: closed, cause: 'DELETED' });
  // Last: changing a unique column blocks new references to the row, and a reaction may have
  // been waiting for a transaction that makes one.
  await changeAccount(context, closed, EMPTIED);
  return user.id;
}
