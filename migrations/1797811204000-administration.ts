import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Administration1797811204000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users
        ADD status text NOT NULL DEFAULT 'ACTIVE' CHECK (status IN ('ACTIVE', 'BANNED', 'DELETED')),
        ADD ban_reason text,
        ALTER username_key DROP NOT NULL,
        ADD CONSTRAINT only_deleted_users_are_nameless CHECK (username_key IS NOT NULL OR status = 'DELETED');
      CREATE INDEX users_by_age ON users (created_at, id);
      CREATE INDEX rooms_by_age ON rooms (created_at, id);

      -- An identity outlives its account, to refuse the tokens that were issued until revoked_at.
      ALTER TABLE identities ALTER user_id DROP NOT NULL, ADD revoked_at timestamptz(3);

      CREATE TABLE platform_settings (
        id boolean PRIMARY KEY DEFAULT true CONSTRAINT platform_settings_are_one_row CHECK (id),
        is_registration_closed boolean NOT NULL DEFAULT false,
        room_quota integer CHECK (room_quota >= 0)
      );
      INSERT INTO platform_settings DEFAULT VALUES;

      -- One for each filter of the audit trail, in the order of its pages.
      DROP INDEX events_by_subject, events_by_user;
      CREATE INDEX events_by_time ON events (timestamp, sequence);
      CREATE INDEX events_by_type ON events (type, timestamp, sequence);
      CREATE INDEX events_by_scope ON events (scope, timestamp, sequence);
      CREATE INDEX events_by_scope_id ON events (scope_id, timestamp, sequence) WHERE scope_id IS NOT NULL;
      CREATE INDEX events_by_subject ON events (subject_id, timestamp, sequence) WHERE subject_id IS NOT NULL;
      CREATE INDEX events_by_user ON events (user_id, timestamp, sequence) WHERE user_id IS NOT NULL;
      -- Most events are approvals, which events_by_time finds as fast.
      CREATE INDEX events_by_phase ON events (split_part(type, '.', 3), timestamp, sequence)
        WHERE split_part(type, '.', 3) <> 'approved';
      -- The planner takes no statistics from a partial index.
      CREATE STATISTICS events_phases ON (split_part(type, '.', 3)) FROM events;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP STATISTICS events_phases;
      DROP INDEX events_by_time, events_by_type, events_by_scope, events_by_scope_id,
        events_by_subject, events_by_user, events_by_phase, rooms_by_age, users_by_age;
      CREATE INDEX events_by_subject ON events (subject_id, sequence) WHERE subject_id IS NOT NULL;
      CREATE INDEX events_by_user ON events (user_id, sequence) WHERE user_id IS NOT NULL;
      DROP TABLE platform_settings;
      DELETE FROM identities WHERE user_id IS NULL;
      ALTER TABLE identities ALTER user_id SET NOT NULL, DROP revoked_at;
      UPDATE users SET username_key = '[deleted] ' || id WHERE username_key IS NULL;
      ALTER TABLE users DROP status, DROP ban_reason, ALTER username_key SET NOT NULL;
    `);
  }
}
