import type { Allowance, RateLimit } from '../../../database/rate-limits';
import { UsherError } from '../../../errors/usher-error';
import { callerId, write } from '../../context';
import type { Context } from '../context';
import type { ChangePasswordInput, LoginInput, RegisterInput } from '../generated';
import { badInput, line, readInput } from '../../input';
import { loadPlatformSettings } from '../administration/platform-settings';
import { Passwords, type User } from '../entities';
import { fold, givenPassword, newPassword } from '../fields';
import { passwordChanged } from '../hooks';
import { findUser } from '../loaders';
import { hashPassword, isPassword } from '../passwords';
import { createAccount, lockAccount, prepareAccount } from './accounts';
import { issueTokens, revokeTokens, type SignIn } from './tokens';

const WRONG_PASSWORDS = { counts: 'wrong passwords', seconds: 15 * 60 };
const BY_PAIR: RateLimit = { name: 'sign-in', attempts: 10, ...WRONG_PASSWORDS };
const BY_ADDRESS: RateLimit = { name: 'sign-in address', attempts: 100, ...WRONG_PASSWORDS };
const BY_ACCOUNT: RateLimit = { name: 'sign-in account', attempts: 200, ...WRONG_PASSWORDS };
const REGISTRATIONS: RateLimit = {
  name: 'register',
  counts: 'registrations',
  attempts: 1000,
  seconds: 60 * 60,
};

/** The narrowest comes first, so that one address cannot lock an account out for all others. */
function guessesAt(account: string, address: string): Allowance[] {
  return [
    [BY_PAIR, `${address} ${account}`],
    [BY_ADDRESS, address],
    [BY_ACCOUNT, account],
  ];
}

export async function register(context: Context, input: RegisterInput): Promise<SignIn> {
  await assertRegistrationIsOpen(context);
  await context.services.rateLimits.spend([REGISTRATIONS, context.address]);
  const account = await prepareAccount(input);
  return write(context, async (locked) => {
    // It may have closed while the password was being hashed.
    await assertRegistrationIsOpen(locked);
    return issueTokens(locked, await createAccount(locked, account));
  });
}

async function assertRegistrationIsOpen(context: Context): Promise<void> {
  if (!(await loadPlatformSettings(context)).isRegistrationClosed) return;
  const message = 'Registration is closed on this server. Ask its operator how to sign in.';
  throw new UsherError('FORBIDDEN', 'REGISTRATION_CLOSED', message);
}

export async function login(context: Context, input: LoginInput): Promise<SignIn> {
  const { db, services, trail, address } = context;
  const given = readInput({ identifier: line(254), password: givenPassword }, input);

  // By what was typed: a count shared with the username would tell whose an email address is.
  const guesses = guessesAt(fold(given.identifier), address);
  const proved = await services.rateLimits.guessInTurn(guesses, async () => {
    const user = await findUser(db, given.identifier);
    trail.about({ kind: 'user', id: user?.id ?? null });
    const stored = user && (await db.findOneBy(Passwords, { userId: user.id }));
    if (!(await isPassword(given.password, stored?.hash)) || !stored) throw wrongCredentials();
    return stored;
  });

  return write(context, async (locked) => {
    const user = await lockAccount(locked, proved.userId);
    // The password may have changed while it was being verified.
    if (!(await locked.db.existsBy(Passwords, proved))) throw wrongCredentials();
    return issueTokens(locked, user);
  });
}

export async function changePassword(
  context: Context,
  input: ChangePasswordInput,
): Promise<SignIn> {
  const given = readInput({ currentPassword: givenPassword, newPassword }, input);
  const user = await lockAccount(context, callerId(context));
  await provePassword(context, user, 'currentPassword', given.currentPassword);
  const hash = await hashPassword(given.newPassword);
  return issueTokens(context, await replacePassword(context, user, hash));
}

/** Has a signed-in caller show their password again, which they sent in the input `field`. */
export function provePassword(
  { db, services, address }: Context,
  user: User,
  field: string,
  password: string,
): Promise<void> {
  // By id, which a rename does not change. No folded identifier starts with a capital.
  return services.rateLimits.guess(guessesAt(`ID ${user.id}`, address), async () => {
    const stored = await db.findOneBy(Passwords, { userId: user.id });
    if (!(await isPassword(password, stored?.hash))) {
      throw badInput(field, 'is not your password', 'WRONG_PASSWORD');
    }
  });
}

/** Sets a locked account's password, and revokes all that was issued under the old one. */
export async function replacePassword(context: Context, user: User, hash: string): Promise<User> {
  await context.db.update(Passwords, { userId: user.id }, { hash });
  await passwordChanged.run(context, user);
  return revokeTokens(context, user);
}

function wrongCredentials(): UsherError {
  const message = 'The email address, username or password is wrong.';
  return new UsherError('UNAUTHENTICATED', 'INVALID_CREDENTIALS', message);
}
