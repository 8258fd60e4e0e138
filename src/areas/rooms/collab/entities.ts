import { table } from '../../../database/table';

/** It stands for the access token that it was made with, in one room. */
export interface Ticket {
  readonly hash: string;
  readonly roomId: string;
  readonly userId: string;
  readonly tokenVersion: number | null;
  readonly keyId: string | null;
  readonly createdAt: Date;
  readonly expiresAt: Date;
}

export const Tickets = table<Ticket>('collab_tickets', {
  hash: { type: 'text', primary: true },
  roomId: 'uuid',
  userId: 'uuid',
  tokenVersion: { type: 'integer', nullable: true },
  keyId: { type: 'text', nullable: true },
  createdAt: 'timestamptz',
  expiresAt: 'timestamptz',
});
