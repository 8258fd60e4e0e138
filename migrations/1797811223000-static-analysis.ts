import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StaticAnalysis1797811223000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE static_analyses (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        position integer NOT NULL,
        revision integer NOT NULL,
        author_id uuid NOT NULL REFERENCES users,
        language text NOT NULL,
        code text,
        code_version integer NOT NULL,
        status text NOT NULL CHECK (status IN ('QUEUED', 'RUNNING', 'COMPLETED', 'FAILED')),
        failure text,
        findings jsonb NOT NULL,
        finding_count integer NOT NULL,
        created_at timestamptz(3) NOT NULL,
        finished_at timestamptz(3),
        UNIQUE (room_id, position),
        UNIQUE (room_id, revision)
      );
      CREATE INDEX open_static_analyses ON static_analyses (author_id) WHERE finished_at IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE static_analyses');
  }
}
