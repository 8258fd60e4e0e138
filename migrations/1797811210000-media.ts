import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Media1797811210000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE calls (
        -- No foreign key: the tokens of a deleted room still open its call.
        room_id uuid PRIMARY KEY,
        tokens_expire_at timestamptz(3) NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE calls');
  }
}
