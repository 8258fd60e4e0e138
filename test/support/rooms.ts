import type { TestServer } from './server';

async function register(server: TestServer) {
  const [host, candidate, observer, stranger] = await Promise.all(
    Array.from({ length: 4 }, () => server.account()),
  );
  return { host, candidate, observer, stranger };
}

/** A room with only its host in it. */
export async function newRoom(host, settings = {}) {
  const input = { name: 'Interview', mode: 'PEER', ...settings };
  const { room } = await host.did('createRoom', input, 'room { id inviteCode }');
  return { roomId: room.id, inviteCode: room.inviteCode };
}

/** A PEER room with its host as interviewer, a candidate, an observer, and someone outside. */
export async function staffedRoom(server: TestServer, accounts?) {
  const people = accounts ?? (await register(server));
  const { roomId, inviteCode } = await newRoom(people.host);
  await people.candidate.did('joinRoom', { inviteCode });
  await people.observer.did('joinRoom', { inviteCode });
  return { roomId, inviteCode, ...people };
}

/** Gives a new staffed room on each call. They share their accounts, since hashing is slow. */
export function useRooms(server: TestServer) {
  let people;
  beforeAll(async () => (people = await register(server)));
  return () => staffedRoom(server, people);
}

export function askRoom(client, id: string, selection: string) {
  return client.send(`query ($id: ID!) { room(id: $id) { ${selection} } }`, { id });
}

/** What a caller sees of a room that they may read. */
export async function readRoom(client, id: string, selection: string) {
  const { data, errors } = await askRoom(client, id, selection);
  if (errors) throw new Error(`The room could not be read: ${JSON.stringify(errors)}`);
  return data.room;
}

/** The response's first error as `CODE/REASON`, or `ok`. */
export async function outcome(response) {
  const { error } = await response;
  return error ? `${error.code}/${error.reason}` : 'ok';
}
