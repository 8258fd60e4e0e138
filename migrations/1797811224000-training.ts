import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Training1797811224000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- When this participant deleted the session from their own history.
      ALTER TABLE session_participants ADD COLUMN deleted_at timestamptz(3);

      -- The drawing of a session whose room has been deleted.
      CREATE TABLE session_whiteboards (
        session_id uuid PRIMARY KEY REFERENCES sessions ON DELETE CASCADE,
        shapes jsonb NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE session_whiteboards;
      ALTER TABLE session_participants DROP COLUMN deleted_at;
    `);
  }
}
