import { Client } from 'pg';
import { typeParsers } from '../../src/database/type-parsers';
import { createTestDatabase } from '../support/database';

const TIMES = [
  '2026-01-31 09:30:00Z',
  '2026-07-01 23:59:59.5Z',
  '2026-03-04 00:00:00.123456Z',
  '2999-12-31 23:59:59.999Z',
  '1890-01-02 03:04:05Z',
  '0033-04-03 12:00:00Z',
  '2001-04-03 12:00:00Z BC',
  '20000-01-01 00:00:00Z',
  'infinity',
];

test('times are read as pg reads them, in any time zone of the database', async () => {
  const database = await createTestDatabase();
  const client = new Client(database.url);
  try {
    await client.connect();
    for (const zone of ['UTC', 'Asia/Kathmandu', 'America/St_Johns', 'Pacific/Kiritimati', '-7']) {
      await client.query(`SET TIME ZONE '${zone}'`);
      const query = { text: 'SELECT unnest($1::timestamptz[]) AS time', values: [TIMES] };
      const { rows } = await client.query({ ...query, types: typeParsers });
      expect(rows).toEqual((await client.query(query)).rows);
      expect(rows[0].time).toEqual(new Date('2026-01-31T09:30:00Z'));
    }
  } finally {
    await client.end();
    await database.drop();
  }
});
