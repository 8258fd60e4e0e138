import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Sessions1797811213000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A session outlives its room and its problems, so it references neither.
      CREATE TABLE sessions (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL UNIQUE,
        name text NOT NULL,
        mode text NOT NULL CHECK (mode IN ('PEER', 'AI')),
        status text NOT NULL CHECK (status IN ('RUNNING', 'FINISHED', 'INTERRUPTED')),
        problem jsonb,
        started_at timestamptz(3) NOT NULL,
        ended_at timestamptz(3),
        coding_seconds integer,
        CONSTRAINT ended_sessions_have_an_end CHECK ((status = 'RUNNING') = (ended_at IS NULL))
      );
      CREATE INDEX sessions_by_start ON sessions (started_at, id);

      CREATE TABLE session_participants (
        session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
        position integer NOT NULL,
        user_id uuid NOT NULL REFERENCES users,
        role text NOT NULL CHECK (role IN ('INTERVIEWER', 'CANDIDATE', 'OBSERVER')),
        state text NOT NULL CHECK (state IN ('ACTIVE', 'LEFT', 'KICKED')),
        PRIMARY KEY (session_id, user_id),
        UNIQUE (session_id, position)
      );
      CREATE UNIQUE INDEX session_seats_have_one_holder ON session_participants (session_id, role)
        WHERE role <> 'OBSERVER';
      CREATE INDEX session_participants_by_user ON session_participants (user_id);

      CREATE TABLE code_snapshots (
        session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
        position integer NOT NULL,
        text text NOT NULL,
        language text NOT NULL,
        taken_at timestamptz(3) NOT NULL,
        PRIMARY KEY (session_id, position)
      );

      CREATE TABLE session_events (
        session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
        position integer NOT NULL,
        kind text NOT NULL,
        occurred_at timestamptz(3) NOT NULL,
        timer_seconds double precision NOT NULL,
        is_timer_running boolean,
        user_id uuid REFERENCES users,
        phase text,
        role text,
        problem jsonb,
        passed integer,
        total integer,
        snapshot_position integer,
        PRIMARY KEY (session_id, position),
        FOREIGN KEY (session_id, snapshot_position) REFERENCES code_snapshots
      );
      CREATE INDEX session_timer_changes ON session_events (session_id, position)
        WHERE is_timer_running IS NOT NULL;

      CREATE TABLE session_preparations (
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        kind text NOT NULL CHECK (kind IN ('PROBLEM_SELECTED', 'RECORDING_STARTED')),
        user_id uuid NOT NULL REFERENCES users,
        PRIMARY KEY (room_id, kind)
      );

      CREATE TABLE feedback (
        session_id uuid NOT NULL,
        author_id uuid NOT NULL,
        recipient_id uuid NOT NULL CHECK (recipient_id <> author_id),
        communication integer NOT NULL CHECK (communication BETWEEN 1 AND 5),
        expertise integer NOT NULL CHECK (expertise BETWEEN 1 AND 5),
        overall integer NOT NULL CHECK (overall BETWEEN 1 AND 5),
        comment text,
        given_at timestamptz(3) NOT NULL,
        PRIMARY KEY (session_id, author_id),
        FOREIGN KEY (session_id, author_id) REFERENCES session_participants ON DELETE CASCADE,
        FOREIGN KEY (session_id, recipient_id) REFERENCES session_participants ON DELETE CASCADE
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE feedback, session_preparations, session_events, code_snapshots,
        session_participants, sessions;
    `);
  }
}
