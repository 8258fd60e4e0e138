import { randomInt } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Allowance, RateLimit } from '../../database/rate-limits';
import { isInTransaction } from '../../database/transaction';
import { UsherError } from '../../errors/usher-error';
import { callerId } from '../context';
import type { Context } from './context';
import { readInput, text } from '../input';
import { Rooms, type Room } from './entities';

/** Without 0, O, 1, I and L, which look alike. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
const LENGTH = 6;

const WRONG_CODES = { counts: 'wrong invite codes', seconds: 15 * 60 };
const BY_ACCOUNT: RateLimit = { name: 'invite account', attempts: 10, ...WRONG_CODES };
const BY_ADDRESS: RateLimit = { name: 'invite address', attempts: 100, ...WRONG_CODES };

export async function newInviteCode(db: EntityManager): Promise<string> {
  for (;;) {
    const code = Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join(
      '',
    );
    if (!(await db.existsBy(Rooms, { inviteCode: code }))) return code;
  }
}

const typedCode = text(64)
  .transform((typed) =>
    typed
      .normalize('NFKC')
      .replace(/[\s\p{Pd}]/gu, '')
      .toUpperCase(),
  )
  .refine((code) => code !== '', 'must not be empty');

/** Finds the room behind a code as a person typed it. Inside a write, it holds that room. */
export function findRoomByCode(context: Context, input: { inviteCode: string }): Promise<Room> {
  const { db, services, address } = context;
  const where = readInput({ inviteCode: typedCode }, input);
  const guesses: Allowance[] = [
    [BY_ACCOUNT, callerId(context)],
    [BY_ADDRESS, address],
  ];
  const lock = isInTransaction(db) ? ({ mode: 'for_no_key_update' } as const) : undefined;
  const find = async (): Promise<Room> => {
    const room = await db.findOne(Rooms, { where, lock });
    if (room) return room;
    const message = 'No room has this invite code. Check it, or ask the host for the current one.';
    throw new UsherError('NOT_FOUND', 'INVALID_INVITE_CODE', message);
  };
  const { rateLimits } = services;
  // A write holds a connection, so it must not wait for a look-up that needs one.
  return lock ? rateLimits.guess(guesses, find) : rateLimits.guessInTurn(guesses, find);
}
