import type { MigrationInterface, QueryRunner } from 'typeorm';
import { wall } from './wall';

export class Rules1797811217000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        name text NOT NULL,
        url text NOT NULL,
        disabled_reason text CHECK (disabled_reason IN ('BY_MEMBER', 'GONE', 'KEPT_FAILING')),
        is_slow boolean NOT NULL,
        paused_until timestamptz(3),
        last_delivered_at timestamptz(3),
        created_at timestamptz(3) NOT NULL,
        UNIQUE (tenant_id, id)
      );
      CREATE INDEX webhooks_by_age ON webhooks (tenant_id, created_at, id);
      ${wall('webhooks')}

      CREATE TABLE webhook_secrets (
        tenant_id uuid NOT NULL,
        webhook_id uuid NOT NULL,
        secret text NOT NULL,
        previous_secret text,
        previous_expires_at timestamptz(3),
        PRIMARY KEY (tenant_id, webhook_id),
        FOREIGN KEY (tenant_id, webhook_id) REFERENCES webhooks (tenant_id, id) ON DELETE CASCADE
      );
      ${wall('webhook_secrets')}

      CREATE TABLE rules (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        entity_type_id uuid NOT NULL,
        name text NOT NULL,
        fires_on text[] NOT NULL CHECK (fires_on <@ '{CREATED,UPDATED}'),
        condition jsonb,
        webhook_id uuid,
        assignment jsonb,
        is_enabled boolean NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        CONSTRAINT rules_have_one_action CHECK (num_nonnulls(webhook_id, assignment) = 1),
        FOREIGN KEY (tenant_id, entity_type_id) REFERENCES entity_types (tenant_id, id)
          ON DELETE CASCADE,
        -- Deferred, so that a tenant's webhooks and rules can go with it in any order.
        FOREIGN KEY (tenant_id, webhook_id) REFERENCES webhooks (tenant_id, id) INITIALLY DEFERRED
      );
      CREATE INDEX rules_by_age ON rules (tenant_id, created_at, id);
      CREATE INDEX rules_by_entity_type ON rules (tenant_id, entity_type_id, created_at, id);
      CREATE INDEX rules_by_webhook ON rules (tenant_id, webhook_id);
      ${wall('rules')}

      -- A log: it names its webhook, rule and record without a foreign key, and outlasts them.
      CREATE TABLE webhook_deliveries (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        webhook_id uuid NOT NULL,
        rule_id uuid NOT NULL,
        record_id uuid NOT NULL,
        body text NOT NULL,
        status text NOT NULL CHECK (status IN ('PENDING', 'DELIVERED', 'FAILED')),
        failure text,
        attempt_count integer NOT NULL,
        attempts jsonb NOT NULL,
        next_attempt_at timestamptz(3),
        created_at timestamptz(3) NOT NULL,
        CHECK ((status = 'PENDING') = (next_attempt_at IS NOT NULL))
      );
      CREATE INDEX deliveries_by_age ON webhook_deliveries (tenant_id, created_at, id);
      CREATE INDEX deliveries_by_webhook ON webhook_deliveries (tenant_id, webhook_id, created_at, id);
      CREATE INDEX deliveries_by_status ON webhook_deliveries (tenant_id, status, created_at, id);
      CREATE INDEX deliveries_by_cause ON webhook_deliveries (tenant_id, record_id, rule_id, created_at);
      ${wall('webhook_deliveries')}
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE webhook_deliveries, rules, webhook_secrets, webhooks');
  }
}
