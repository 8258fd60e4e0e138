import { randomBytes } from 'node:crypto';
import type { Client } from './client';

export const PASSWORD = 'correct horse battery';

/** Registers an account, and gives a client that is signed in to it. */
export async function register(clientWith: (token?: string) => Client) {
  const username = `user-${randomBytes(6).toString('hex')}`;
  const email = `${username}@example.com`;
  const { accessToken, refreshToken, user } = await clientWith().did(
    'register',
    { email, username, password: PASSWORD },
    'accessToken refreshToken user { id }',
  );
  return Object.assign(clientWith(accessToken), { id: user.id, username, email, refreshToken });
}
