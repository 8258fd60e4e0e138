import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Matchmaking1797811222000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE matches (
        id uuid PRIMARY KEY,
        interviewer_id uuid NOT NULL REFERENCES users,
        candidate_id uuid NOT NULL REFERENCES users CHECK (candidate_id <> interviewer_id),
        difficulty text,
        language text,
        expires_at timestamptz(3) NOT NULL,
        room_id uuid UNIQUE REFERENCES rooms ON DELETE CASCADE
      );

      -- One row for an account, so that nobody waits twice or has two matches.
      CREATE TABLE matchmaking_entries (
        user_id uuid PRIMARY KEY REFERENCES users,
        status text NOT NULL
          CHECK (status IN ('IDLE', 'SEARCHING', 'PROPOSED', 'ACCEPTED', 'MATCHED')),
        role text CHECK (role IN ('INTERVIEWER', 'CANDIDATE')),
        difficulty text,
        language text,
        -- Who has a lower one has waited longer. No clock decides that.
        place integer,
        entered_at timestamptz(3),
        match_id uuid REFERENCES matches,
        version integer NOT NULL,
        CONSTRAINT status_fits_match CHECK ((match_id IS NULL) = (status IN ('IDLE', 'SEARCHING')))
      );
      CREATE INDEX matchmaking_queue ON matchmaking_entries (place) WHERE place IS NOT NULL;
      CREATE INDEX matchmaking_by_match ON matchmaking_entries (match_id) WHERE match_id IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE matchmaking_entries, matches');
  }
}
