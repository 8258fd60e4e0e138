import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The jobs themselves are in the schema graphile_worker, which migrates itself. */
export class Queue1797811200500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      'CREATE TABLE worker_heartbeats (pool_id text PRIMARY KEY, seen_at timestamptz NOT NULL)',
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE worker_heartbeats');
  }
}
