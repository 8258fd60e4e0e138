import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Exercises1797811207000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE exercises (
        room_id uuid PRIMARY KEY REFERENCES rooms ON DELETE CASCADE,
        problem_id uuid REFERENCES problems ON DELETE SET NULL,
        language text NOT NULL CHECK (
          language IN ('JAVASCRIPT', 'TYPESCRIPT', 'PYTHON', 'JAVA', 'C', 'CPP', 'GO', 'RUST')
        )
      );
      CREATE INDEX exercises_by_problem ON exercises (problem_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE exercises');
  }
}
