import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Rooms1797811202000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE rooms (
        id uuid PRIMARY KEY,
        name text NOT NULL,
        mode text NOT NULL CHECK (mode IN ('PEER', 'AI')),
        status text NOT NULL CHECK (status IN ('WAITING', 'WARMUP', 'CODING', 'WRAPUP', 'FINISHED')),
        host_id uuid NOT NULL REFERENCES users,
        invite_code text NOT NULL UNIQUE,
        max_participants integer,
        participant_count integer NOT NULL,
        is_editor_locked boolean NOT NULL,
        timer_seconds double precision NOT NULL,
        timer_started_at timestamptz(3),
        version integer NOT NULL,
        created_at timestamptz(3) NOT NULL,
        UNIQUE (id, mode),
        CONSTRAINT rooms_are_not_overfull CHECK (participant_count <= max_participants)
      );
      CREATE INDEX rooms_by_host ON rooms (host_id);

      CREATE TABLE participants (
        room_id uuid NOT NULL,
        room_mode text NOT NULL,
        user_id uuid NOT NULL REFERENCES users,
        role text NOT NULL CHECK (role IN ('INTERVIEWER', 'CANDIDATE', 'OBSERVER')),
        state text NOT NULL CHECK (state IN ('ACTIVE', 'LEFT', 'KICKED')),
        is_muted boolean NOT NULL,
        joined_at timestamptz(3) NOT NULL,
        PRIMARY KEY (room_id, user_id),
        FOREIGN KEY (room_id, room_mode) REFERENCES rooms (id, mode) ON DELETE CASCADE,
        CONSTRAINT ai_rooms_have_no_interviewer CHECK (room_mode <> 'AI' OR role <> 'INTERVIEWER')
      );
      CREATE UNIQUE INDEX seats_have_one_holder ON participants (room_id, role)
        WHERE state = 'ACTIVE' AND role <> 'OBSERVER';
      CREATE INDEX participants_by_user ON participants (user_id);
      CREATE INDEX participants_by_arrival ON participants (room_id, joined_at, user_id)
        INCLUDE (role, is_muted) WHERE state = 'ACTIVE';

      -- Keeps the count that rooms_are_not_overfull checks.
      CREATE FUNCTION count_participants() RETURNS trigger LANGUAGE plpgsql AS $$
      DECLARE
        change integer := (NEW.state IS NOT DISTINCT FROM 'ACTIVE')::integer
                        - (OLD.state IS NOT DISTINCT FROM 'ACTIVE')::integer;
      BEGIN
        UPDATE rooms SET participant_count = participant_count + change
          WHERE id = coalesce(NEW.room_id, OLD.room_id) AND change <> 0;
        RETURN NULL;
      END $$;
      CREATE TRIGGER participants_are_counted AFTER INSERT OR DELETE OR UPDATE OF state
        ON participants FOR EACH ROW EXECUTE FUNCTION count_participants();

      CREATE TABLE room_code (
        room_id uuid PRIMARY KEY REFERENCES rooms ON DELETE CASCADE,
        text text NOT NULL,
        version integer NOT NULL
      );

      CREATE TABLE chat_messages (
        id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        -- Counts from 1 in each room, in the order of commits.
        position integer NOT NULL,
        author_id uuid REFERENCES users,
        text text NOT NULL,
        sent_at timestamptz(3) NOT NULL,
        UNIQUE (room_id, position)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE chat_messages, room_code, participants, rooms;
      DROP FUNCTION count_participants;
    `);
  }
}
