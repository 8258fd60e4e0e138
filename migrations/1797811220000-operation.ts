import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Operation1797811220000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Null for the newest key. A key signs once those before it have stopped.
      ALTER TABLE signing_keys ADD COLUMN signs_until timestamptz(3);

      DROP TRIGGER events_are_append_only ON events;
      CREATE TRIGGER events_are_append_only BEFORE UPDATE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_event_change();
      CREATE TRIGGER events_leave_by_retention BEFORE DELETE ON events FOR EACH STATEMENT
        WHEN (current_setting('usher.retention', true) IS DISTINCT FROM 'on')
        EXECUTE FUNCTION refuse_event_change();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TRIGGER events_leave_by_retention ON events;
      DROP TRIGGER events_are_append_only ON events;
      CREATE TRIGGER events_are_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_event_change();

      ALTER TABLE signing_keys DROP COLUMN signs_until;
    `);
  }
}
