import type { MigrationInterface, QueryRunner } from 'typeorm';
import * as Y from 'yjs';

const PAGE_SIZE = 100;

interface Code {
  readonly roomId: string;
  readonly text: string;
  readonly version: number;
}

export class Collab1797811221000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A room's Yjs document. room_code holds its text and its latest version.
      CREATE TABLE code_updates (
        room_id uuid NOT NULL REFERENCES room_code ON DELETE CASCADE,
        version integer NOT NULL,
        change bytea NOT NULL,
        -- The whole document at this version. The rows before such a row are deleted.
        snapshot bytea,
        PRIMARY KEY (room_id, version)
      );

      CREATE TABLE collab_tickets (
        hash text PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms ON DELETE CASCADE,
        user_id uuid NOT NULL REFERENCES users,
        token_version integer,
        key_id text,
        created_at timestamptz NOT NULL,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX collab_tickets_by_user ON collab_tickets (user_id, created_at);
      CREATE INDEX collab_tickets_by_room ON collab_tickets (room_id);

      -- Clients renew their presence every 15 seconds, so a crash may lose it.
      CREATE UNLOGGED TABLE collab_presence (
        room_id uuid NOT NULL,
        client_id bigint NOT NULL,
        user_id uuid NOT NULL,
        connection_id uuid NOT NULL,
        clock bigint NOT NULL,
        -- JSON. Null once the client has gone.
        state text,
        seen_at timestamptz NOT NULL,
        PRIMARY KEY (room_id, client_id)
      );
    `);
    await makeDocuments(runner);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE collab_presence, collab_tickets, code_updates');
  }
}

/** Gives each room that has text a document with that text. */
async function makeDocuments({ manager }: QueryRunner): Promise<void> {
  let after: string | undefined;
  do {
    const page = await manager.query<Code[]>(
      `SELECT room_id AS "roomId", text, version FROM room_code
       WHERE text <> '' AND ($1::uuid IS NULL OR room_id > $1) ORDER BY room_id LIMIT ${PAGE_SIZE}`,
      [after],
    );
    await manager.query(
      'INSERT INTO code_updates SELECT * FROM unnest($1::uuid[], $2::integer[], $3::bytea[])',
      [page.map(({ roomId }) => roomId), page.map(({ version }) => version), page.map(toUpdate)],
    );
    after = page.at(-1)?.roomId;
  } while (after);
}

function toUpdate({ text }: Code): Buffer {
  const document = new Y.Doc();
  document.getText('code').insert(0, text);
  return Buffer.from(Y.encodeStateAsUpdate(document));
}
