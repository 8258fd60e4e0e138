import { randomUUID } from 'node:crypto';
import { IsNull, MoreThan, type FindOptionsWhere } from 'typeorm';
import { z } from 'zod';
import { announce } from '../../../database/notifications';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import { accountClosed, passwordChanged, type User } from '../../accounts';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { CreateAgentTokenInput } from '../generated';
import { line, readInput } from '../../input';
import { newSecret } from '../../../identity/secret';
import { AgentTokens, TOKEN_PREFIX, type AgentToken } from './entities';

// Whatever issues, revokes or writes with a token holds its account, so none outruns a revocation.

const DAY_MS = 24 * 60 * 60 * 1000;
const DEFAULT_DAYS = 30;
const MAX_DAYS = 366;
const MAX_ACTIVE = 50;

const inDays = (days: number): Date => new Date(Date.now() + days * DAY_MS);

const expiry = z
  .date()
  .refine((time) => time > new Date(), 'must be in the future')
  .refine((time) => time <= inDays(MAX_DAYS), `must be at most ${MAX_DAYS} days from now`)
  .default(() => inDays(DEFAULT_DAYS));

export async function createAgentToken(
  context: Context,
  input: CreateAgentTokenInput,
): Promise<{ agentToken: AgentToken; secret: string }> {
  const { db, trail } = context;
  const { name, expiresAt } = readInput({ name: line(100), expiresAt: expiry }, input);
  const userId = callerId(context);
  if ((await db.countBy(AgentTokens, activeOf(userId))) >= MAX_ACTIVE) {
    const message = `You have ${MAX_ACTIVE} active agent tokens already. Revoke one first.`;
    throw new UsherError('CONFLICT', 'TOO_MANY_AGENT_TOKENS', message);
  }

  const { secret, hash } = newSecret(TOKEN_PREFIX);
  const agentToken: AgentToken = {
    id: randomUUID(),
    userId,
    name,
    hash,
    lastCharacters: secret.slice(-4),
    createdAt: new Date(),
    expiresAt,
    revokedAt: null,
    lastUsedAt: null,
  };
  await db.insert(AgentTokens, agentToken);
  trail.about({ kind: 'agentToken', id: agentToken.id });
  return { agentToken, secret };
}

/** Revoking again changes nothing. */
export async function revokeAgentToken(context: Context, tokenId: string): Promise<AgentToken> {
  const { db, trail } = context;
  const [id, userId] = [toUuid(tokenId), callerId(context)];
  const token = id && (await db.findOneBy(AgentTokens, { id, userId }));
  if (!token) {
    throw new UsherError('NOT_FOUND', 'AGENT_TOKEN_NOT_FOUND', 'You have no such agent token.');
  }
  trail.about({ kind: 'agentToken', id });
  if (token.revokedAt) return token;

  const revokedAt = new Date();
  await db.update(AgentTokens, { id }, { revokedAt });
  await announce(db, topicOf('user', userId));
  return { ...token, revokedAt };
}

/** The change to the account is announced already, which has its subscriptions checked again. */
async function revokeAll({ db }: Context, user: User): Promise<void> {
  await db.update(AgentTokens, activeOf(user.id), { revokedAt: new Date() });
}

export const revokeWithPassword = passwordChanged.on(revokeAll);

/** Lifting a ban brings no token back. A deleted account's go altogether, with their names. */
export const endWithAccount = accountClosed.on(async (context: Context, { user, cause }) => {
  if (cause === 'BANNED') await revokeAll(context, user);
  else await context.db.delete(AgentTokens, { userId: user.id });
});

function activeOf(userId: string): FindOptionsWhere<AgentToken> {
  return { userId, revokedAt: IsNull(), expiresAt: MoreThan(new Date()) };
}
