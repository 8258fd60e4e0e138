import { newRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

const insert = (roomId, mode, { id }, role) =>
  server.sql(
    `INSERT INTO participants (room_id, room_mode, user_id, role, state, is_muted, joined_at)
     VALUES ($1, $2, $3, $4, 'ACTIVE', false, now())`,
    [roomId, mode, id, role],
  );

test.each(['INTERVIEWER', 'CANDIDATE'])('the database refuses a second %s', async (role) => {
  const { roomId, stranger } = await staffed();
  await expect(insert(roomId, 'PEER', stranger, role)).rejects.toThrow('seats_have_one_holder');
});

test('the database refuses an interviewer in an AI room', async () => {
  const { host, stranger } = await staffed();
  const { roomId } = await newRoom(host, { mode: 'AI' });
  await expect(insert(roomId, 'AI', stranger, 'INTERVIEWER')).rejects.toThrow(
    'ai_rooms_have_no_interviewer',
  );
  await expect(insert(roomId, 'PEER', stranger, 'INTERVIEWER')).rejects.toThrow('foreign key');
});

test('the database holds maxParticipants among writers that take no lock', async () => {
  const { host, candidate, observer, stranger } = await staffed();
  const { roomId } = await newRoom(host, { maxParticipants: 2 });
  const results = await Promise.allSettled(
    [candidate, observer, stranger].map((who) => insert(roomId, 'PEER', who, 'OBSERVER')),
  );
  expect(results.flatMap(({ reason }) => reason?.constraint ?? [])).toEqual([
    'rooms_are_not_overfull',
    'rooms_are_not_overfull',
  ]);
});
