import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Whiteboard1797811209000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE whiteboard_changes (
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        -- Counts from 1 in each room, in the order of commits.
        version integer NOT NULL,
        shape_id uuid NOT NULL,
        shape jsonb,
        is_latest boolean NOT NULL,
        author_id uuid NOT NULL REFERENCES users,
        changed_at timestamptz(3) NOT NULL,
        -- Set on just the rows that make up the present drawing.
        layer integer GENERATED ALWAYS AS
          (CASE WHEN is_latest THEN (shape ->> 'layer')::integer END) STORED,
        PRIMARY KEY (room_id, version)
      );
      CREATE UNIQUE INDEX shapes_have_one_state ON whiteboard_changes (shape_id) WHERE is_latest;
      CREATE UNIQUE INDEX shapes_by_layer ON whiteboard_changes (room_id, layer)
        WHERE layer IS NOT NULL;
      CREATE INDEX outdated_whiteboard_changes ON whiteboard_changes (room_id, version)
        WHERE NOT is_latest;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE whiteboard_changes');
  }
}
