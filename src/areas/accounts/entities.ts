import { table } from '../../database/table';
import type { AccountStatus, PlatformRole } from './generated';

export interface User {
  readonly id: string;
  /** In lower case. An account of an outside identity may have none. */
  readonly email: string | null;
  readonly username: string;
  /** The username as it is compared. A deleted account has none, so no name leads to it. */
  readonly usernameKey: string | null;
  readonly displayName: string | null;
  readonly bio: string | null;
  readonly role: PlatformRole;
  readonly status: AccountStatus;
  readonly banReason: string | null;
  /** Raising it makes every access token issued so far stale. */
  readonly tokenVersion: number;
  /** Its password is public, so it works only while the server runs as a demo. */
  readonly isDemo: boolean;
  readonly createdAt: Date;
}

/** What GraphQL's `User` is made from. A long list of people reads no more than this. */
export const PROFILE = [
  'id',
  'email',
  'username',
  'displayName',
  'bio',
  'role',
  'status',
  'createdAt',
] as const;
export type Profile = Pick<User, (typeof PROFILE)[number]>;

export const Users = table<User>('users', {
  id: { type: 'uuid', primary: true },
  email: { type: 'text', nullable: true },
  username: 'text',
  usernameKey: { type: 'text', nullable: true },
  displayName: { type: 'text', nullable: true },
  bio: { type: 'text', nullable: true },
  role: 'text',
  status: 'text',
  banReason: { type: 'text', nullable: true },
  tokenVersion: 'integer',
  isDemo: 'boolean',
  createdAt: 'timestamptz',
});

/** Apart from the account, so that no hash travels with a profile. */
export interface Password {
  readonly userId: string;
  readonly hash: string;
}

export const Passwords = table<Password>('passwords', {
  userId: { type: 'uuid', primary: true },
  hash: 'text',
});

export interface RefreshToken {
  readonly hash: string;
  /** Shared by all tokens that came from one sign-in. */
  readonly chainId: string;
  readonly userId: string;
  readonly isUsed: boolean;
  readonly expiresAt: Date;
}

export const RefreshTokens = table<RefreshToken>('refresh_tokens', {
  hash: { type: 'text', primary: true },
  chainId: 'uuid',
  userId: 'uuid',
  isUsed: 'boolean',
  expiresAt: 'timestamptz',
});
