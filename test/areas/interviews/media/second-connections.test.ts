import { SILENT, useCalls } from './support';

const { liveKit, server, newCall, settled, nextCheck } = useCalls();

/** A call in which the candidate also publishes through a connection of its own. */
async function callWithSecondConnection(suffix = 'screen') {
  const call = await newCall();
  await liveKit.connect(call.token, suffix);
  const permission = () => liveKit.room(call.roomId).get(`${call.candidate.id}#${suffix}`);
  return { ...call, permission, target: { roomId: call.roomId, userId: call.candidate.id } };
}

test.each(['screen', 'a#b', '#'])(
  'a kick removes the connection with the suffix %s, on record under its owner',
  async (suffix) => {
    const { roomId, host, candidate, permission, target } = await callWithSecondConnection(suffix);

    await host.did('kickParticipant', target);

    await settled(roomId);
    expect(permission()).toBeUndefined();
    const events = await server.events(`type = 'room.removeFromCall.approved' AND scope_id = $1`, [
      roomId,
    ]);
    expect(events.map(({ data }) => data.userId)).toEqual([candidate.id, candidate.id]);
  },
);

test('a mute silences it, and does not let it listen', async () => {
  const { roomId, host, permission, target } = await callWithSecondConnection();

  await host.did('muteParticipant', target);

  await settled(roomId);
  expect(permission().can_publish_sources.toSorted()).toEqual(SILENT);
  expect(permission().can_subscribe).toBeFalsy();
});

test('it needs no correction while its owner may publish', async () => {
  const { roomId, permission } = await callWithSecondConnection();

  await nextCheck(roomId);

  expect(permission()).toMatchObject({ can_publish: true });
  expect(liveKit.requestsFor(roomId, 'UpdateParticipant')).toEqual([]);
});

// Last, because the rooms of a file share their accounts.
test('a ban removes it, also when its owner has no other connection', async () => {
  const { roomId, candidate, permission } = await callWithSecondConnection();
  liveKit.room(roomId).delete(candidate.id);

  await server.sql(`UPDATE users SET status = 'BANNED' WHERE id = $1`, [candidate.id]);

  await nextCheck(roomId);
  expect(permission()).toBeUndefined();
});
