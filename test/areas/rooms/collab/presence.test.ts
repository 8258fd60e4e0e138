import { awarenessMessage, useEditors } from '../../../support/collab';
import { useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';

const server = useServer();
const replica = useServer(() => ({ env: { DATABASE_URL: server.databaseUrl } }));
const newRoom = useRooms(server);
const { connect, open } = useEditors();

const named = ({ id, username }, more = {}) => ({ id, username, name: username, ...more });
const sees = (editor, states) => eventually(() => expect(editor.others).toEqual(states));

test('a cursor reaches the other replica under the name that the server knows', async () => {
  const { roomId, host, observer } = await newRoom();
  const [mover, watcher] = [await open(observer, roomId), await open(host, roomId, replica)];

  const user = { id: host.id, name: 'The host', color: '#ff0000' };
  mover.provider.awareness.setLocalState({ user, cursor: 4 });

  await sees(watcher, [{ user: named(observer, { color: '#ff0000' }), cursor: 4 }]);
});

test('who comes later sees who is there, and a lost connection shows', async () => {
  const { roomId, host, candidate } = await newRoom();
  const first = await open(candidate, roomId, replica);
  const later = await open(host, roomId);
  await sees(later, [{ user: named(candidate) }]);

  first.provider.shouldConnect = false;
  first.provider.ws.terminate();
  await sees(later, []);

  first.provider.connect();
  await sees(later, [{ user: named(candidate) }]);
  await sees(first, [{ user: named(host) }]);
});

test("nobody writes or removes another's state, on any replica", async () => {
  const { roomId, host, candidate, observer } = await newRoom();
  const [victim, watcher] = [await open(candidate, roomId), await open(host, roomId)];
  victim.provider.awareness.setLocalState({ cursor: 1 });
  const own = { user: named(candidate), cursor: 1 };
  await sees(watcher, [own]);

  // One has claimed an id of its own. The other has not, and starts with the victim's.
  const claimed = await open(observer, roomId, replica);
  await sees(watcher, [own, { user: named(observer) }]);
  claimed.provider.awareness.setLocalState(null);
  await sees(watcher, [own]);
  const unclaimed = connect(replica, roomId, claimed.ticket);
  unclaimed.provider.awareness.setLocalState(null);
  await unclaimed.opened;
  for (const forger of [claimed, unclaimed]) {
    forger.send(awarenessMessage(victim.doc.clientID, 1000, { cursor: 666 }));
    forger.send(awarenessMessage(victim.doc.clientID, 1001, null));
  }
  claimed.provider.awareness.setLocalState({ isLast: true });
  unclaimed.close();

  await sees(watcher, [own, { user: named(observer), isLast: true }]);
  victim.provider.awareness.setLocalState({ cursor: 2 });
  await eventually(() => expect(watcher.others).toContainEqual({ ...own, cursor: 2 }));
});

test('a kick takes the cursor away', async () => {
  const { roomId, host, observer } = await newRoom();
  const watcher = await open(host, roomId);
  await open(observer, roomId, replica);
  await sees(watcher, [{ user: named(observer) }]);

  await host.did('kickParticipant', { roomId, userId: observer.id });

  await sees(watcher, []);
});
