const { setTimeout: sleep } = require('node:timers/promises');
const { createClient } = require('graphql-ws');
const { importJWK, SignJWT } = require('jose');
const { WebSocket } = require('ws');

const WAIT_MS = 60_000;
const POLL_MS = 100;
/** The server closes a socket that does not greet it in time, as one of a thousand might not. */
const SOCKETS_AT_ONCE = 50;

const SUBSCRIBE = `subscription ($roomId: ID!) {
  chatMessageSent(roomId: $roomId) { id text sentAt author { username } }
}`;

/** Subscribes new observers to a room's chat, each with an account and a socket of its own. */
async function gatherAudience(stage, database, server, { roomId, size }) {
  const tokens = await signIn(database, await addObservers(database, roomId, size));
  function subscribe(token) {
    const client = createClient({
      url: server.url.replace('http', 'ws'),
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${token}` },
      retryAttempts: 0,
    });
    stage.defer(() => client.dispose());
    return client.iterate({ query: SUBSCRIBE, variables: { roomId } });
  }
  const streams = [];
  while (streams.length < size) {
    streams.push(...tokens.splice(0, SOCKETS_AT_ONCE).map(subscribe));
    await untilSubscribed(database, roomId, streams.length);
  }

  return {
    /** The text of the next message, as each subscriber gets it. */
    async nextMessages() {
      const events = await inTime(Promise.all(streams.map((stream) => stream.next())));
      return events.map(({ value }) => value?.errors ?? value?.data.chatMessageSent.text);
    },
  };
}

async function addObservers({ sql }, roomId, size) {
  const added = await sql(
    `WITH accounts AS (
       INSERT INTO users (id, username, username_key, role, token_version, is_demo, created_at)
       SELECT gen_random_uuid(), name, name, 'USER', 0, false, now()
       FROM generate_series(1, $2::integer) AS n, concat('observer', n, 'of', $2) AS name
       RETURNING id
     )
     INSERT INTO participants (room_id, room_mode, user_id, role, state, is_muted, joined_at)
     SELECT $1, 'PEER', id, 'OBSERVER', 'ACTIVE', false, now() FROM accounts RETURNING user_id`,
    [roomId, size],
  );
  return added.map((row) => row.user_id);
}

/** With the server's own key, since a thousand sign-ins would hash a thousand passwords. */
async function signIn({ sql }, userIds) {
  const [stored] = await sql('SELECT id, private_key FROM signing_keys');
  const key = await importJWK(stored.private_key, 'ES256');
  return Promise.all(
    userIds.map((sub) =>
      new SignJWT({ sub, ver: 0, iss: 'usher', aud: 'usher' })
        .setProtectedHeader({ alg: 'ES256', kid: stored.id })
        .setExpirationTime('1h')
        .sign(key),
    ),
  );
}

/** The protocol does not confirm a subscription, but the audit trail does. */
async function untilSubscribed({ sql }, roomId, size) {
  const started = `SELECT FROM events WHERE type = 'room.subscribe.approved' AND subject_id = $1`;
  for (let waited = 0; (await sql(started, [roomId])).length < size; waited += POLL_MS) {
    if (waited > WAIT_MS) throw new Error(`Not all of ${size} subscriptions have started.`);
    await sleep(POLL_MS);
  }
}

function inTime(promise) {
  const late = sleep(WAIT_MS, undefined, { ref: false }).then(() => {
    throw new Error('A message has not reached every subscriber.');
  });
  return Promise.race([promise, late]);
}

module.exports = { gatherAudience };
