import type { MigrationInterface, QueryRunner } from 'typeorm';
import { wall } from './wall';

const PERSONAL_ROLES = `('ADMIN', 'EDITOR', 'ANALYST', 'VIEWER')`;

export class Tenants1797811214000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The planner inlines it. A setting whose transaction has ended is empty, not null.
      CREATE FUNCTION current_tenant() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
        RETURN nullif(current_setting('usher.tenant', true), '')::uuid;

      CREATE TABLE tenants (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        created_at timestamptz(3) NOT NULL
      );
      ${wall('tenants', 'id')}

      CREATE TABLE tenant_members (
        user_id uuid PRIMARY KEY REFERENCES users,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        role text NOT NULL CHECK (role IN ${PERSONAL_ROLES}),
        is_active boolean NOT NULL,
        joined_at timestamptz(3) NOT NULL
      );
      CREATE INDEX tenant_members_by_tenant ON tenant_members (tenant_id, joined_at, user_id);
      ${wall('tenant_members')}

      -- A request's tenant is learnt from its account, so this one look-up has to pass the wall.
      CREATE POLICY by_account ON tenant_members FOR SELECT
        USING (current_setting('usher.finding_accounts', true) = 'on');
      CREATE FUNCTION tenant_members_among(accounts uuid[]) RETURNS SETOF tenant_members
      LANGUAGE plpgsql AS $$
      BEGIN
        PERFORM set_config('usher.finding_accounts', 'on', true);
        RETURN QUERY SELECT * FROM tenant_members WHERE user_id = ANY (accounts);
        PERFORM set_config('usher.finding_accounts', '', true);
      END $$;

      CREATE TABLE tenant_invitations (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        email text NOT NULL,
        role text NOT NULL CHECK (role IN ${PERSONAL_ROLES}),
        hash text NOT NULL,
        sender_id uuid NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL,
        expires_at timestamptz(3) NOT NULL,
        UNIQUE (tenant_id, email),
        UNIQUE (tenant_id, hash)
      );
      CREATE INDEX tenant_invitations_by_age ON tenant_invitations (tenant_id, created_at, id);
      ${wall('tenant_invitations')}

      CREATE TABLE api_keys (
        id uuid PRIMARY KEY,
        tenant_id uuid NOT NULL REFERENCES tenants ON DELETE CASCADE,
        name text NOT NULL,
        hash text NOT NULL,
        last_characters text NOT NULL,
        creator_id uuid NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL,
        expires_at timestamptz(3),
        revoked_at timestamptz(3),
        last_used_at timestamptz(3),
        UNIQUE (tenant_id, hash)
      );
      CREATE INDEX api_keys_by_age ON api_keys (tenant_id, created_at, id);
      ${wall('api_keys')}

      CREATE INDEX role_changes_by_tenant ON events (scope_id, sequence)
        WHERE type = 'user_role_changed';
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX role_changes_by_tenant;
      DROP FUNCTION tenant_members_among;
      DROP TABLE api_keys, tenant_invitations, tenant_members, tenants;
      DROP FUNCTION current_tenant;
    `);
  }
}
