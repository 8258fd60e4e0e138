import { table } from '../../../database/table';

/** A request for any address. It becomes a link once the address has led to an account. */
export interface PasswordReset {
  readonly id: string;
  /** Null for a link from the command line. */
  readonly email: string | null;
  readonly userId: string | null;
  /** Of the link's token. */
  readonly hash: string | null;
  readonly expiresAt: Date;
}

export const PasswordResets = table<PasswordReset>('password_resets', {
  id: { type: 'uuid', primary: true },
  email: { type: 'text', nullable: true },
  userId: { type: 'uuid', nullable: true },
  hash: { type: 'text', nullable: true },
  expiresAt: 'timestamptz',
});
