const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { WebSocket } = require('ws');
const { WebsocketProvider } = require('y-websocket');
const Y = require('yjs');
const { socketUrl } = require('./rooms');

const KEY_MS = 100;
const SECONDS = 5;
const SETTLE_MS = 30_000;

// Each provider listens for the process's exit.
process.setMaxListeners(0);

async function connect(stage, server, roomId, ticket) {
  const doc = new Y.Doc();
  const options = { params: { ticket }, WebSocketPolyfill: WebSocket, disableBc: true };
  const provider = new WebsocketProvider(socketUrl(server), roomId, doc, options);
  stage.defer(() => [provider, doc].forEach((part) => part.destroy()));
  await new Promise((resolve) => provider.once('sync', resolve));
  return doc;
}

/** Times each key of a typist until it is in a peer's document. */
function follow(typist, peer, latencies) {
  let arrived = 0;
  peer.on('update', () => {
    const clock = Y.getState(peer.store, typist.doc.clientID);
    while (arrived < clock) latencies.push(performance.now() - typist.sentAt[arrived++]);
  });
}

async function type({ doc, sentAt }, offsetMs, isAtTop) {
  const text = doc.getText('code');
  const start = performance.now() + offsetMs;
  for (let key = 0; key < (SECONDS * 1000) / KEY_MS; key++) {
    // Timed from when it was due, so that a client that falls behind hides no delay.
    const due = start + key * KEY_MS;
    await sleep(Math.max(0, due - performance.now()));
    text.insert(isAtTop ? sentAt.length : text.length, 'abcdefg'[key % 7]);
    sentAt.push(Math.min(due, performance.now()));
  }
}

/** Connects everyone. Gives a function that has two type in each room, and measures that. */
async function prepareTyping(stage, server, rooms) {
  const latencies = [];
  const typists = [];
  const groups = [];
  for (const { id, tickets } of rooms) {
    const docs = await Promise.all(tickets.map((ticket) => connect(stage, server, id, ticket)));
    groups.push(docs);
    for (const doc of docs.slice(0, 2)) {
      typists.push({ doc, sentAt: [] });
      for (const peer of docs) if (peer !== doc) follow(typists.at(-1), peer, latencies);
    }
  }
  const keys = (typists.length * SECONDS * 1000) / KEY_MS;

  return async () => {
    const before = await server.usage();
    const spread = KEY_MS / typists.length;
    await Promise.all(
      typists.map((typist, index) => type(typist, index * spread, index % 2 === 0)),
    );
    const deadline = performance.now() + SETTLE_MS;
    while (latencies.length < 2 * keys && performance.now() < deadline) await sleep(10);
    const after = await server.usage();

    assert.equal(latencies.length, 2 * keys, 'Each key must reach both peers.');
    for (const docs of groups) {
      assert.equal(new Set(docs.map((doc) => doc.getText('code').toString())).size, 1);
    }
    const perKey = (figure) => (after[figure] - before[figure]) / keys;
    return {
      latencies: latencies.splice(0),
      cpuMs: perKey('cpuMs'),
      statements: perKey('statements'),
    };
  };
}

module.exports = { prepareTyping };
