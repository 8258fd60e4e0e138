import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Dashboards1797811216000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('SELECT');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('SELECT');
  }
}
