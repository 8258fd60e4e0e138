import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Ai1797811212000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE ai_answers (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        kind text NOT NULL CHECK (kind IN ('HINT', 'REVIEW', 'REPLY')),
        requester_id uuid NOT NULL REFERENCES users,
        question text,
        message_id uuid UNIQUE REFERENCES chat_messages ON DELETE CASCADE,
        -- No reference: it only groups a room's hints, and outlives its problem.
        problem_id uuid,
        status text NOT NULL CHECK (status IN ('PENDING', 'DONE', 'FAILED')),
        text text,
        is_truncated boolean NOT NULL,
        failure jsonb,
        version integer NOT NULL,
        requested_at timestamptz(3) NOT NULL,
        finished_at timestamptz(3),
        UNIQUE (room_id, version),
        CHECK ((kind = 'REPLY') = (message_id IS NOT NULL)),
        CHECK ((status = 'DONE') = (text IS NOT NULL)),
        CHECK ((status = 'FAILED') = (failure IS NOT NULL))
      );
      CREATE INDEX ai_answers_by_age ON ai_answers (room_id, requested_at, id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE ai_answers');
  }
}
