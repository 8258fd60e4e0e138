import type { EntityManager } from 'typeorm';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import { hashSecret, newSecret } from '../../../identity/secret';
import { credentialOf, type Credential } from '../../context';
import type { Context } from '../context';
import type { CreateCollabTicketPayload } from '../generated';
import { Tickets, type Ticket } from './entities';

/** An account's older ones open no more sockets. */
const TICKETS_PER_ACCOUNT = 200;

export async function createTicket(
  context: Context,
  roomId: string,
): Promise<CreateCollabTicketPayload> {
  const { db, services } = context;
  const { userId, tokenVersion, keyId, expiresAt: tokenEnd } = credentialOf(context);
  await db.query(
    `DELETE FROM collab_tickets WHERE user_id = $1 AND hash NOT IN (
       SELECT hash FROM collab_tickets WHERE user_id = $1 AND expires_at > now()
       ORDER BY created_at DESC LIMIT ${TICKETS_PER_ACCOUNT - 1}
     )`,
    [userId],
  );

  const { secret, hash } = newSecret();
  const createdAt = new Date();
  const expiresAt = tokenEnd ?? new Date(Date.now() + services.settings.accessTokenSeconds * 1000);
  await db.insert(Tickets, { hash, roomId, userId, tokenVersion, keyId, createdAt, expiresAt });
  return { ticket: secret, expiresAt };
}

/** @throws UsherError unless it was made for this room. Whether it has ended is for the guards. */
export async function findTicket(
  db: EntityManager,
  roomId: string,
  secret: unknown,
): Promise<Ticket> {
  const ticket =
    typeof secret === 'string' ? await db.findOneBy(Tickets, { hash: hashSecret(secret) }) : null;
  if (ticket && ticket.roomId === toUuid(roomId)) return ticket;
  const message = 'The ticket is not valid for this room. Get one from "createCollabTicket".';
  throw new UsherError('UNAUTHENTICATED', 'TICKET_INVALID', message);
}

export function credentialBehind({ userId, tokenVersion, keyId, expiresAt }: Ticket): Credential {
  return { userId, tokenVersion: tokenVersion ?? undefined, keyId: keyId ?? undefined, expiresAt };
}

export async function voidTicket(db: EntityManager, { hash }: Ticket): Promise<void> {
  await db.delete(Tickets, { hash });
}
