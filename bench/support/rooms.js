const ROOMS_PER_CALLER = 100;
const PARTICIPANTS_PER_ROOM = 5;
const ROOMS_PER_MEMBER = 10;

const ROOM_FIELDS = 'id name mode status inviteCode isEditorLocked createdAt';
const ONE_ROOM = `query Room($id: ID!) { room(id: $id) { ${ROOM_FIELDS} } }`;
const HUNDRED_ROOMS = `query Rooms {
  rooms(first: ${ROOMS_PER_CALLER}) {
    nodes {
      ${ROOM_FIELDS}
      participants { nodes { role isMuted user { id username } } }
    }
  }
}`;

/**
 * Fills a database with full rooms. Each caller hosts 100 of them, spread evenly over the tables.
 *
 * @returns the callers, each with its `roomIds`.
 */
async function seedRooms({ sql }, callers, participantRows) {
  const rooms = participantRows / PARTICIPANTS_PER_ROOM;
  const members = participantRows / ROOMS_PER_MEMBER;
  const callersRooms = callers.length * ROOMS_PER_CALLER;
  const stride = Math.floor(rooms / callersRooms);
  const member = (seat) =>
    `md5('member' || (n * ${PARTICIPANTS_PER_ROOM} + ${seat}) % ${members})::uuid`;
  const host = `CASE WHEN n % ${stride} = 0 AND n / ${stride} < ${callersRooms}
    THEN ($1::uuid[])[1 + n / ${stride} % ${callers.length}] ELSE ${member(0)} END`;
  const callerIds = callers.map(({ id }) => id);

  // Without triggers and foreign keys, which would take most of the time.
  await sql('SET session_replication_role = replica');
  await sql(
    `INSERT INTO users (id, email, username, username_key, role, token_version, is_demo, created_at)
     SELECT md5(name)::uuid, name || '@example.com', name, name, 'USER', 0, false, now()
     FROM generate_series(0, ${members - 1}) AS n, concat('member', n) AS name`,
  );
  await sql(
    `INSERT INTO rooms (id, name, mode, status, host_id, invite_code, participant_count,
                        is_editor_locked, timer_seconds, version, created_at)
     SELECT md5('room' || n)::uuid, 'Interview ' || n, 'PEER', 'CODING', ${host},
            lpad(n::text, 8, '0'), ${PARTICIPANTS_PER_ROOM}, false, 0, 1, now() - n * interval '1 s'
     FROM generate_series(0, ${rooms - 1}) AS n`,
    [callerIds],
  );
  await sql(
    `INSERT INTO participants (room_id, room_mode, user_id, role, state, is_muted, joined_at)
     SELECT md5('room' || n)::uuid, 'PEER', CASE seat WHEN 0 THEN ${host} ELSE ${member('seat')} END,
            coalesce(('{INTERVIEWER,CANDIDATE}'::text[])[1 + seat], 'OBSERVER'), 'ACTIVE', false,
            now() + seat * interval '1 ms'
     FROM generate_series(0, ${participantRows - 1}) AS place,
       LATERAL (VALUES (place / ${PARTICIPANTS_PER_ROOM}, place % ${PARTICIPANTS_PER_ROOM})) AS at (n, seat)`,
    [callerIds],
  );
  await sql('RESET session_replication_role');
  await sql('VACUUM ANALYZE users, rooms, participants');

  const hosted = await sql('SELECT id, host_id FROM rooms WHERE host_id = ANY($1)', [callerIds]);
  return callers.map((caller) => ({
    ...caller,
    roomIds: hosted.filter((room) => room.host_id === caller.id).map((room) => room.id),
  }));
}

module.exports = { HUNDRED_ROOMS, ONE_ROOM, PARTICIPANTS_PER_ROOM, ROOMS_PER_CALLER, seedRooms };
