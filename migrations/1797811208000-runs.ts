import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Runs1797811208000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE runs (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        kind text NOT NULL CHECK (kind IN ('RUN', 'SUBMISSION')),
        position integer NOT NULL,
        revision integer NOT NULL,
        author_id uuid NOT NULL REFERENCES users,
        language text NOT NULL,
        -- No reference: a submission outlives its problem.
        problem_id uuid CHECK ((problem_id IS NULL) = (kind = 'RUN')),
        status text NOT NULL CHECK (status IN ('QUEUED', 'RUNNING', 'DONE', 'FAILED')),
        verdict text CHECK ((verdict IS NOT NULL) = (status = 'DONE')),
        failure text CHECK ((failure IS NOT NULL) = (status = 'FAILED')),
        passed integer,
        total integer,
        created_at timestamptz(3) NOT NULL,
        finished_at timestamptz(3) CHECK ((finished_at IS NULL) = (status IN ('QUEUED', 'RUNNING'))),
        UNIQUE (room_id, kind, position),
        UNIQUE (room_id, kind, revision)
      );
      CREATE INDEX open_runs_by_author ON runs (author_id) WHERE finished_at IS NULL;
      CREATE INDEX open_runs_by_room ON runs (room_id) WHERE finished_at IS NULL;

      CREATE TABLE run_texts (
        run_id uuid PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
        code text NOT NULL,
        stdin text NOT NULL,
        output jsonb,
        compiler_output text
      );

      CREATE TABLE case_results (
        run_id uuid NOT NULL REFERENCES runs ON DELETE CASCADE,
        position integer NOT NULL,
        is_hidden boolean NOT NULL,
        verdict text NOT NULL,
        details jsonb,
        PRIMARY KEY (run_id, position)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE case_results, run_texts, runs');
  }
}
