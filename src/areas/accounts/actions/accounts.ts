import { randomUUID } from 'node:crypto';
import { brokenConstraint } from '../../../database/failures';
import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { PlatformRole, RegisterInput, UpdateProfileInput } from '../generated';
import { line, readInput, text } from '../../input';
import { Passwords, Users, type User } from '../entities';
import { email, fold, newPassword, username } from '../fields';
import { lockUser } from '../loaders';
import { hashPassword } from '../passwords';

export interface NewAccount {
  readonly email: string;
  readonly username: string;
  readonly passwordHash: string;
}

/** Apart from `createAccount`, so that no transaction is held open while the password is hashed. */
export async function prepareAccount(input: RegisterInput): Promise<NewAccount> {
  const { password, ...names } = readInput({ email, username, password: newPassword }, input);
  return { ...names, passwordHash: await hashPassword(password) };
}

export function newUser(names: Pick<User, 'email' | 'username'>): User {
  return {
    id: randomUUID(),
    email: names.email,
    username: names.username,
    usernameKey: fold(names.username),
    displayName: null,
    bio: null,
    role: 'USER',
    status: 'ACTIVE',
    banReason: null,
    tokenVersion: 0,
    isDemo: false,
    createdAt: new Date(),
  };
}

export async function createAccount(
  { db, trail }: Context,
  account: NewAccount,
  { role = 'USER', isDemo = false }: Partial<Pick<User, 'role' | 'isDemo'>> = {},
): Promise<User> {
  const user = { ...newUser(account), role, isDemo };
  await db.insert(Users, user).catch(rethrowTakenName);
  await db.insert(Passwords, { userId: user.id, hash: account.passwordHash });
  trail.about({ kind: 'user', id: user.id });
  return user;
}

const Profile = {
  username: username.optional(),
  displayName: line(100).nullish(),
  bio: text(1000).nullish(),
};

export async function updateProfile(context: Context, input: UpdateProfileInput): Promise<User> {
  const changes = readInput(Profile, input);
  const user = await lockAccount(context, callerId(context));
  const usernameKey = fold(changes.username ?? user.username);
  return changeAccount(context, user, { ...changes, usernameKey }).catch(rethrowTakenName);
}

/** A demotion makes the tokens issued so far stale, so that clients learn of it. */
export async function setRole(context: Context, id: string, role: PlatformRole): Promise<User> {
  const user = await lockAccount(context, id);
  const isDemotion = outranks(context, user.role, role);
  return changeAccount(context, user, {
    role,
    tokenVersion: user.tokenVersion + Number(isDemotion),
  });
}

export function outranks({ services }: Context, role: PlatformRole, other: PlatformRole): boolean {
  const { ranks } = services.policy.platform;
  return (ranks.get(role) ?? 0) > (ranks.get(other) ?? 0);
}

/** Loads the account that an action is about, and holds it until the transaction ends. */
export async function lockAccount({ db, trail }: Context, id: string): Promise<User> {
  trail.about({ kind: 'user', id });
  const user = await lockUser(db, id);
  if (!user) throw new UsherError('NOT_FOUND', 'USER_NOT_FOUND', 'There is no such account.');
  return user;
}

/** Stores a change, and has the account's subscriptions checked again. */
export async function changeAccount(
  { db }: Context,
  user: User,
  changes: Partial<User>,
): Promise<User> {
  await db.update(Users, { id: user.id }, changes);
  await announce(db, topicOf('user', user.id));
  return { ...user, ...changes };
}

function rethrowTakenName(error: unknown): never {
  switch (brokenConstraint(error)) {
    case 'users_email_is_unique':
      throw new UsherError('CONFLICT', 'EMAIL_TAKEN', 'This email address is taken.', {
        field: 'email',
      });
    case 'users_username_is_unique':
      throw new UsherError('CONFLICT', 'USERNAME_TAKEN', 'This username is taken.', {
        field: 'username',
      });
    default:
      throw error;
  }
}
