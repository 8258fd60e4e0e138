import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AgentTokens1797811219000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('SELECT');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('SELECT');
  }
}
