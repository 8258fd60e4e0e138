import { staffedRoom } from '../support/rooms';
import { eventually, TestServer, useServer } from '../support/server';
import { openSocket } from './support/transports';

const server = useServer();

test('a shutdown answers the running operation, and tells sockets that it is going away', async () => {
  const { roomId, host } = await staffedRoom(server);
  const replica = await new TestServer().start({ env: { DATABASE_URL: server.databaseUrl } });
  const client = replica.client(host.token);
  const socket = await openSocket(client);

  let answer, stopped;
  await server.server.core.services.database.transaction(async (db) => {
    await db.query('SELECT FROM rooms WHERE id = $1 FOR UPDATE', [roomId]);
    answer = client.mutate('lockEditor', { roomId }, 'room { isEditorLocked }');
    const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await eventually(async () => expect(await server.sql(WAITING)).toHaveLength(1));
    stopped = replica.server.stop();
  });

  expect((await answer).data).toEqual({ lockEditor: { room: { isEditorLocked: true } } });
  expect((await socket.closed).code).toBe(1001);
  await stopped;
});
