import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PasswordReset1797811205000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE password_resets (
        id uuid PRIMARY KEY,
        email text,
        user_id uuid REFERENCES users ON DELETE CASCADE,
        hash text UNIQUE,
        expires_at timestamptz(3) NOT NULL,
        CHECK ((user_id IS NULL) = (hash IS NULL))
      );
      CREATE INDEX password_resets_by_email ON password_resets (email);
      CREATE INDEX password_resets_by_user ON password_resets (user_id);
      CREATE INDEX password_resets_by_expiry ON password_resets (expires_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE password_resets');
  }
}
