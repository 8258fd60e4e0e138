import { randomBytes } from 'node:crypto';
import { Webhook as Signer } from 'standardwebhooks';
import type { EntityManager } from 'typeorm';
import type { Delivery, Webhook } from './entities';

/** Gives a webhook a new secret. The one that it had signs too, for so many hours more. */
export async function issueSecret(
  db: EntityManager,
  { tenantId, id }: Webhook,
  overlapHours = 0,
): Promise<string> {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  await db.query(
    `INSERT INTO webhook_secrets (tenant_id, webhook_id, secret) VALUES ($1, $2, $3)
     ON CONFLICT (tenant_id, webhook_id) DO UPDATE SET
       secret = excluded.secret,
       previous_secret = CASE WHEN $4 > 0 THEN webhook_secrets.secret END,
       previous_expires_at = now() + make_interval(hours => $4)`,
    [tenantId, id, secret, overlapHours],
  );
  return secret;
}

/** The headers of one attempt, signed with each secret in force. Null if the webhook is gone. */
export async function signedHeaders(
  db: EntityManager,
  { tenantId, webhookId, id, body }: Delivery,
): Promise<Record<string, string> | null> {
  const [row] = await db.query<{ secrets: string[] }[]>(
    `SELECT array_remove(
       ARRAY[secret, CASE WHEN previous_expires_at > now() THEN previous_secret END], NULL
     ) AS secrets
     FROM webhook_secrets WHERE tenant_id = $1 AND webhook_id = $2`,
    [tenantId, webhookId],
  );
  if (!row) return null;
  const now = new Date();
  const signatures = row.secrets.map((secret) => new Signer(secret).sign(id, now, body));
  return {
    'content-type': 'application/json',
    'user-agent': 'Usher',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': signatures.join(' '),
  };
}
