const assert = require('node:assert/strict');
const { ask, post } = require('../support/client');
const rooms = require('../support/rooms');

/** Before anything is timed: both servers give the same answers, and refuse the same callers. */
async function checkAlike({ usher, baseline }, [caller, stranger]) {
  const { token, roomIds } = caller;
  const oneRoom = { token, query: rooms.ONE_ROOM, variables: { id: roomIds[0] } };
  const one = await ask(usher, oneRoom);
  assert.equal(one.room.id, roomIds[0]);
  assert.deepEqual(await ask(baseline, oneRoom), one);

  const hundredRooms = { token, query: rooms.HUNDRED_ROOMS };
  const hundred = await ask(usher, hundredRooms);
  assert.deepEqual(
    hundred.rooms.nodes.map(({ participants }) => participants.nodes.length),
    Array(rooms.ROOMS_PER_CALLER).fill(rooms.PARTICIPANTS_PER_ROOM),
  );
  assert.deepEqual(await ask(baseline, hundredRooms), hundred);

  const withWrongSignature = token.replace(/[^.]+$/, stranger.token.split('.')[2]);
  for (const server of [usher, baseline]) {
    const codeFor = async (token) =>
      (await post(server, { ...oneRoom, token })).errors?.[0].extensions.code;
    assert.equal(await codeFor(stranger.token), 'FORBIDDEN');
    assert.equal(await codeFor(withWrongSignature), 'UNAUTHENTICATED');
  }
}

/** Afterwards: Usher has paid for its audit trail. */
async function checkAudited({ sql }, requests) {
  const [{ count }] = await sql(`SELECT count(*) FROM events WHERE type LIKE '%.read.approved'`);
  assert.ok(count >= requests, `${requests} requests left only ${count} audit rows.`);
}

module.exports = { checkAlike, checkAudited };
