import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Accounts1797811201000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        id uuid PRIMARY KEY,
        email text CONSTRAINT users_email_is_unique UNIQUE,
        username text NOT NULL,
        -- Folded by the server, so that no locale of the database decides which names are equal.
        username_key text NOT NULL CONSTRAINT users_username_is_unique UNIQUE,
        display_name text,
        bio text,
        role text NOT NULL CHECK (role IN ('USER', 'ADMIN', 'SUPERADMIN')),
        token_version integer NOT NULL,
        is_demo boolean NOT NULL,
        created_at timestamptz(3) NOT NULL
      );

      CREATE TABLE passwords (
        user_id uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE,
        hash text NOT NULL
      );

      CREATE TABLE refresh_tokens (
        hash text PRIMARY KEY,
        chain_id uuid NOT NULL,
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        is_used boolean NOT NULL,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX refresh_tokens_by_user ON refresh_tokens (user_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE refresh_tokens, passwords, users;
    `);
  }
}
