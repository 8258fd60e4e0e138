import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Recordings1797811211000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE recording_consents (
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        user_id uuid NOT NULL REFERENCES users,
        PRIMARY KEY (room_id, user_id)
      );

      CREATE TABLE recordings (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        number integer NOT NULL,
        started_by_id uuid NOT NULL REFERENCES users,
        started_at timestamptz(3) NOT NULL,
        stopped_at timestamptz(3),
        stop_reason text CHECK
          (stop_reason IN ('STOPPED_BY_HOST', 'CONSENT_WITHDRAWN', 'ROOM_ENDED', 'STORAGE_FULL')),
        event_count integer NOT NULL,
        bytes_left integer NOT NULL CHECK (bytes_left >= 0),
        UNIQUE (room_id, number),
        CHECK ((stopped_at IS NULL) = (stop_reason IS NULL))
      );
      CREATE UNIQUE INDEX one_recording_runs_in_a_room ON recordings (room_id)
        WHERE stopped_at IS NULL;

      CREATE TABLE recorded_code (
        recording_id uuid PRIMARY KEY REFERENCES recordings ON DELETE CASCADE,
        text text NOT NULL
      );

      CREATE TABLE recording_events (
        recording_id uuid NOT NULL REFERENCES recordings ON DELETE CASCADE,
        position integer NOT NULL,
        elapsed_seconds double precision NOT NULL,
        is_initial boolean NOT NULL,
        author_id uuid REFERENCES users,
        change jsonb NOT NULL,
        PRIMARY KEY (recording_id, position)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE recording_events, recorded_code, recordings, recording_consents',
    );
  }
}
