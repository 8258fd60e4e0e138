import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Avatars1797811225000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE avatars (
        user_id uuid PRIMARY KEY REFERENCES users,
        -- Random, and new with each picture: whoever knows it can fetch the picture.
        id uuid NOT NULL UNIQUE,
        content_type text NOT NULL,
        content bytea NOT NULL
      );

      -- The upload URLs that have not been used.
      CREATE TABLE avatar_uploads (
        id uuid PRIMARY KEY,
        user_id uuid NOT NULL REFERENCES users,
        token_version integer,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX avatar_uploads_by_user ON avatar_uploads (user_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE avatar_uploads, avatars');
  }
}
