const assert = require('node:assert/strict');
const { once } = require('node:events');
const encoding = require('lib0/encoding');
const { WebSocket } = require('ws');
const { writeUpdate } = require('y-protocols/sync');
const Y = require('yjs');
const { formatBytes } = require('../table');
const { socketUrl } = require('./rooms');

const KEYS_A_MINUTE = 600;
/** The document ends up the same as with one, in a fraction of the time. */
const KEYS_AN_UPDATE = 100;
const READ_AFTER_MINUTES = [10, 20, 40, 60];
const MESSAGE = { sync: 0, awareness: 1, queryAwareness: 3 };

function updateMessage(update) {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.sync);
    writeUpdate(encoder, update);
  });
}

/** Every sixth is a backspace, and every fortieth starts a line. */
function pressKey(text, number) {
  if (number % 6 === 5) text.delete(text.length - 1, 1);
  else text.insert(text.length, number % 40 === 0 ? '\n' : 'abcdefg'[number % 7]);
}

/** One typist's messages, a minute at a time. Every room gets the same, so they are made once. */
function createTypist() {
  const doc = new Y.Doc();
  const text = doc.getText('code');
  const messages = [];
  doc.on('update', (update) => messages.push(updateMessage(update)));
  return {
    text,
    typeMinute() {
      for (let first = 0; first < KEYS_A_MINUTE; first += KEYS_AN_UPDATE) {
        doc.transact(() => {
          for (let key = first; key < first + KEYS_AN_UPDATE; key++) pressKey(text, key);
        });
      }
      return messages.splice(0);
    },
  };
}

/** The server answers a question once all before it is stored. */
function sendAll(socket, messages) {
  return new Promise((resolve, reject) => {
    socket.removeAllListeners('message').removeAllListeners('close');
    socket.on('message', ([type]) => type === MESSAGE.awareness && resolve());
    socket.on('close', (code, reason) => reject(new Error(`Closed: ${code} ${reason}`)));
    for (const message of [...messages, Uint8Array.of(MESSAGE.queryAwareness)])
      socket.send(message);
  });
}

/** Sends an hour's keys to each room as quickly as they are taken, and gives a table's rows. */
async function typeAnHour(stage, database, usher, rooms) {
  const sockets = [];
  for (const { id, tickets } of rooms) {
    const own = tickets.map(
      (ticket) => new WebSocket(`${socketUrl(usher)}/${id}?ticket=${ticket}`),
    );
    stage.defer(() => own.forEach((socket) => socket.removeAllListeners('close').terminate()));
    await Promise.all(own.map((socket) => once(socket, 'open')));
    sockets.push(own);
  }
  const typists = [createTypist(), createTypist()];

  async function read(minutes) {
    const { residentBytes } = await usher.usage();
    const { heapBytes } = await usher.usage({ collectGarbage: true });
    const [{ bytes }] = await database.sql(
      'SELECT sum(length(change) + coalesce(length(snapshot), 0)) AS bytes FROM code_updates',
    );
    const keys = minutes * KEYS_A_MINUTE * typists.length * rooms.length;
    return [
      minutes,
      keys.toLocaleString('en'),
      ...[residentBytes, heapBytes, Number(bytes)].map(formatBytes),
    ];
  }

  const rows = [await read(0)];
  for (let minute = 1; minute <= READ_AFTER_MINUTES.at(-1); minute++) {
    const typed = typists.map((typist) => typist.typeMinute());
    for (const own of sockets)
      await Promise.all(typed.map((sent, index) => sendAll(own[index], sent)));
    if (READ_AFTER_MINUTES.includes(minute)) rows.push(await read(minute));
  }

  const lengths = await database.sql('SELECT DISTINCT length(text) FROM room_code');
  assert.deepEqual(lengths, [{ length: typists[0].text.length + typists[1].text.length }]);
  return rows;
}

module.exports = { typeAnHour };
