import type { TestServer } from './server';

/** A PEER room with its host as interviewer, a candidate, an observer, and someone outside. */
export async function staffedRoom(server: TestServer) {
  const [host, candidate, observer, stranger] = await Promise.all(
    Array.from({ length: 4 }, () => server.account()),
  );
  const { room } = await host.did(
    'createRoom',
    { name: 'Interview', mode: 'PEER' },
    'room { id inviteCode }',
  );
  const { id: roomId, inviteCode } = room;
  await candidate.did('joinRoom', { inviteCode });
  await observer.did('joinRoom', { inviteCode });
  return { roomId, inviteCode, host, candidate, observer, stranger };
}
