import { createHash, randomBytes } from 'node:crypto';

/** A secret to show once, and the hash to store in its place. */
export function newSecret(prefix = ''): { secret: string; hash: string } {
  const secret = prefix + randomBytes(32).toString('base64url');
  return { secret, hash: hashSecret(secret) };
}

/** A fast hash is enough for 256 random bits. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

interface Lifetime {
  readonly revokedAt: Date | null;
  readonly expiresAt: Date | null;
}

/** Whether a machine's secret still works. */
export function statusOf({ revokedAt, expiresAt }: Lifetime): 'ACTIVE' | 'EXPIRED' | 'REVOKED' {
  if (revokedAt) return 'REVOKED';
  return expiresAt && expiresAt <= new Date() ? 'EXPIRED' : 'ACTIVE';
}

const USE_NOTED_EVERY_MS = 60_000;

/** Whether to store a use. Storing each one would turn every read into a write. */
export function isUseWorthNoting(used: Lifetime & { readonly lastUsedAt: Date | null }): boolean {
  const idleMs = Date.now() - (used.lastUsedAt?.getTime() ?? 0);
  return statusOf(used) === 'ACTIVE' && idleMs >= USE_NOTED_EVERY_MS;
}
