import { randomUUID } from 'node:crypto';
import { LessThan } from 'typeorm';
import { transaction } from '../../../database/transaction';
import { UsherError } from '../../../errors/usher-error';
import { write } from '../../context';
import type { Context } from '../context';
import type { LogoutInput, RefreshAccessTokenInput } from '../generated';
import { line, readInput } from '../../input';
import { hashSecret, newSecret } from '../../../identity/secret';
import { signAccessToken } from '../access-tokens';
import { assertUsable } from '../actor';
import { RefreshTokens, type RefreshToken, type User } from '../entities';
import { changeAccount, lockAccount } from './accounts';

const REFRESH_TOKEN_MS = 7 * 24 * 60 * 60 * 1000;

// Whatever issues or revokes tokens first locks their account, so no token outruns a revocation.

export interface SignIn {
  readonly accessToken: string;
  readonly expiresIn: number;
  readonly refreshToken: string;
  readonly user: User;
}

export async function issueTokens(
  { db, services, trail }: Context,
  user: User,
  chainId: string = randomUUID(),
): Promise<SignIn> {
  trail.by(user.id);
  assertUsable(services, user);
  const { secret: refreshToken, hash } = newSecret();
  await db.delete(RefreshTokens, { userId: user.id, expiresAt: LessThan(new Date()) });
  await db.insert(RefreshTokens, {
    hash,
    chainId,
    userId: user.id,
    isUsed: false,
    expiresAt: new Date(Date.now() + REFRESH_TOKEN_MS),
  });
  const accessToken = await signAccessToken(services, user);
  return { accessToken, expiresIn: services.settings.accessTokenSeconds, refreshToken, user };
}

export async function refreshAccessToken(
  context: Context,
  input: RefreshAccessTokenInput,
): Promise<SignIn> {
  const token = await findToken(context, input);
  if (!token) throw invalidToken();
  try {
    return await write(context, (locked) => rotate(locked, token));
  } catch (error) {
    // After the rollback, so that the revocation stands.
    if (error instanceof UsherError && error.reason === 'REFRESH_TOKEN_REUSED') {
      await transaction(context.db, (db) => revokeChain({ ...context, db }, token));
    }
    throw error;
  }
}

async function rotate(context: Context, { userId, hash }: RefreshToken): Promise<SignIn> {
  const user = await lockAccount(context, userId);
  const token = await context.db.findOneBy(RefreshTokens, { hash });
  if (!token || token.expiresAt <= new Date()) throw invalidToken();
  if (token.isUsed) {
    context.trail.by(userId);
    const message = 'This refresh token was used before, so its sign-in is revoked. Sign in again.';
    throw new UsherError('UNAUTHENTICATED', 'REFRESH_TOKEN_REUSED', message);
  }
  await context.db.update(RefreshTokens, { hash }, { isUsed: true });
  return issueTokens(context, user, token.chainId);
}

export async function logout(context: Context, input: LogoutInput): Promise<boolean> {
  const token = await findToken(context, input);
  if (token) await write(context, (locked) => revokeChain(locked, token));
  return true;
}

/** Ends every sign-in of a locked account: its refresh tokens, and its access tokens. */
export async function revokeTokens(context: Context, user: User): Promise<User> {
  await context.db.delete(RefreshTokens, { userId: user.id });
  return changeAccount(context, user, { tokenVersion: user.tokenVersion + 1 });
}

async function revokeChain(context: Context, { userId, chainId }: RefreshToken): Promise<void> {
  await lockAccount(context, userId);
  context.trail.by(userId);
  await context.db.delete(RefreshTokens, { userId, chainId });
}

function findToken({ db }: Context, input: LogoutInput): Promise<RefreshToken | null> {
  const { refreshToken } = readInput({ refreshToken: line(2000) }, input);
  return db.findOneBy(RefreshTokens, { hash: hashSecret(refreshToken) });
}

function invalidToken(): UsherError {
  const message = 'This refresh token is unknown, expired or revoked. Sign in again.';
  return new UsherError('UNAUTHENTICATED', 'REFRESH_TOKEN_INVALID', message);
}
