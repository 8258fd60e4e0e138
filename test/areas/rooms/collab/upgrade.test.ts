import { DataSource } from 'typeorm';
import { migrations } from '../../../../migrations';
import { Collab1797811221000 } from '../../../../migrations/1797811221000-collab';
import { useEditors } from '../../../support/collab';
import { createTestDatabase } from '../../../support/database';
import { readRoom } from '../../../support/rooms';
import { eventually, TestServer } from '../../../support/server';

const TEXTS = [
  '',
  'a\r\nb 😀 \\ \ufeff',
  '\ufeffwith a mark first',
  ...Array.from({ length: 200 }, (_, n) => `${n}`),
];
const server = new TestServer();
const { open } = useEditors();
let database;

beforeAll(async () => {
  database = await createTestDatabase();
  const earlier = migrations.slice(0, migrations.indexOf(Collab1797811221000));
  const source = await new DataSource({
    type: 'postgres',
    url: database.url,
    migrations: earlier,
  }).initialize();
  await source.runMigrations();
  await source.query(
    `WITH host AS (
       INSERT INTO users (id, username, username_key, role, token_version, is_demo, created_at)
       VALUES (gen_random_uuid(), 'host', 'host', 'USER', 0, false, now()) RETURNING id
     ), room AS (
       INSERT INTO rooms
       SELECT gen_random_uuid(), text, 'PEER', 'WAITING', host.id, lpad(n::text, 6, 'A'), NULL, 0, false, 0, NULL, 0, now()
       FROM host, unnest($1::text[]) WITH ORDINALITY AS texts (text, n) RETURNING id, name
     )
     INSERT INTO room_code SELECT id, name, 7 FROM room`,
    [TEXTS],
  );
  await source.destroy();
  await server.start({ env: { DATABASE_URL: database.url } });
});
afterAll(async () => {
  await server.stop();
  await database.drop();
});

test('each room that had text before there were documents has one', async () => {
  expect(await server.sql('SELECT FROM code_updates')).toHaveLength(TEXTS.length - 1);
});

test.each(TEXTS.slice(0, 3))(
  'the room with %j opens with it, and goes on from its version',
  async (text) => {
    const [{ id: roomId }] = await server.sql('SELECT id FROM rooms WHERE name = $1', [text]);
    const admin = await server.account('ADMIN');
    await admin.did('joinAnyRoom', { roomId });
    await server.sql(`UPDATE participants SET role = 'CANDIDATE' WHERE room_id = $1`, [roomId]);
    const editor = await open(admin, roomId);
    expect(editor.text).toBe(text);

    editor.type('!');

    await eventually(async () =>
      expect((await readRoom(admin, roomId, 'code { text version }')).code).toEqual({
        text: `${text}!`,
        version: 8,
      }),
    );
  },
);
