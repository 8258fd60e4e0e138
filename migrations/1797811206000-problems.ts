import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Problems1797811206000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE problems (
        id uuid PRIMARY KEY,
        title text NOT NULL,
        description text NOT NULL,
        difficulty text NOT NULL CHECK (difficulty IN ('EASY', 'MEDIUM', 'HARD')),
        tags text[] NOT NULL,
        examples jsonb NOT NULL,
        test_case_count integer NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL
      );
      CREATE INDEX problems_by_age ON problems (created_at, id);
      CREATE INDEX problems_by_difficulty ON problems (difficulty, created_at, id);
      CREATE INDEX problems_by_tag ON problems USING gin (tags);

      CREATE TABLE test_cases (
        problem_id uuid NOT NULL REFERENCES problems ON DELETE CASCADE,
        position integer NOT NULL,
        input text NOT NULL,
        expected_output text NOT NULL,
        PRIMARY KEY (problem_id, position)
      );

      CREATE TABLE problem_bookmarks (
        user_id uuid NOT NULL REFERENCES users,
        problem_id uuid NOT NULL REFERENCES problems ON DELETE CASCADE,
        PRIMARY KEY (user_id, problem_id)
      );
      CREATE INDEX problem_bookmarks_by_problem ON problem_bookmarks (problem_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE problem_bookmarks, test_cases, problems');
  }
}
