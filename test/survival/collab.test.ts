import { useEditors } from '../support/collab';
import { eventually } from '../support/eventually';
import { newRoom, readRoom } from '../support/rooms';
import { complaintsOf, TIMEOUT_MS, useDeployment } from './support/deployment';

jest.setTimeout(TIMEOUT_MS);

const deployment = useDeployment();
const { open } = useEditors();

test('every key that a peer has received survives kill -9, and a stop loses none that was sent', async () => {
  const doomed = await deployment.serve();
  const host = await doomed.account();
  const { roomId } = await newRoom(host);
  const [typist, peer] = [await open(host, roomId), await open(host, roomId)];
  let keys = 0;
  const typing = setInterval(() => typist.type(`${keys++} `), 1);
  await eventually(() => expect(peer.text.length).toBeGreaterThan(2000));

  await doomed.stop('SIGKILL');
  clearInterval(typing);
  await peer.closed;
  const received = peer.text;
  // Neither may bring its copy to the next process.
  for (const editor of [typist, peer]) editor.close();

  const next = await deployment.serve();
  const client = next.client(host.token);
  const reopened = await open(client, roomId);
  expect(reopened.text.slice(0, received.length)).toBe(received);
  expect((await readRoom(client, roomId, 'code { text }')).code.text).toBe(reopened.text);

  reopened.type('last');
  await next.stop();
  expect(await reopened.closed).toBe('1001 Shutting down');
  expect(await deployment.sql('SELECT text FROM room_code')).toEqual([{ text: reopened.text }]);
  expect(complaintsOf(next)).toEqual([]);
});
