import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Foundation1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- No foreign keys: the record outlives the accounts and rooms that it speaks of.
      CREATE TABLE events (
        sequence bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        type text NOT NULL,
        user_id uuid,
        subject_id text,
        scope text NOT NULL,
        scope_id text,
        data jsonb NOT NULL,
        timestamp timestamptz(3) NOT NULL
      );
      CREATE INDEX events_by_subject ON events (subject_id, sequence) WHERE subject_id IS NOT NULL;
      CREATE INDEX events_by_user ON events (user_id, sequence) WHERE user_id IS NOT NULL;

      CREATE FUNCTION refuse_event_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION 'The table "events" is append-only.';
      END $$;
      CREATE TRIGGER events_are_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_event_change();

      CREATE TABLE signing_keys (
        id text PRIMARY KEY,
        private_key jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );

      -- The layout that rate-limiter-flexible expects.
      CREATE TABLE rate_limits (
        key varchar(255) PRIMARY KEY,
        points integer NOT NULL DEFAULT 0,
        expire bigint
      );

      CREATE TABLE demo_seeds (area text PRIMARY KEY);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE demo_seeds, rate_limits, signing_keys, events;
      DROP FUNCTION refuse_event_change;
    `);
  }
}
