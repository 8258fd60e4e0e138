import type { TestServer } from '../../support/server';

/** Long enough for a loaded machine, so that a write always returns its outcome. */
export const PATIENT = { USHER_WRITE_WAIT_MS: '30000' };

/** A server that only queues, and answers at once. Another one, or a process, is its worker. */
export const WITHOUT_WORKER = { USHER_WORKER: 'off', USHER_WRITE_WAIT_MS: '0' };

export const REQUEST = `id status code reason explanation subjectId before after isFastPath
  events { type userId data }`;

/** Makes a write, and gives its request. */
export async function request(client, mutation: string, input: object, selection = REQUEST) {
  return (await client.did(mutation, input, `request { ${selection} }`)).request;
}

/** Makes a write that must complete, and gives its subject's id. */
export async function complete(client, mutation: string, input: object): Promise<string> {
  const { status, reason, subjectId } = await request(client, mutation, input);
  if (status !== 'COMPLETED') throw new Error(`${mutation} ended ${status}: ${reason}`);
  return subjectId;
}

/** How a write ended: `COMPLETED`, `REJECTED/REASON`, or the error as `CODE/REASON`. */
export async function attempt(client, mutation: string, input: object) {
  const { data, error } = await client.mutate(mutation, input, 'request { status reason }');
  if (error) return `${error.code}/${error.reason}`;
  const { status, reason } = data[mutation].request;
  return reason ? `${status}/${reason}` : status;
}

export function askRequest(client, id: string, selection = REQUEST) {
  return client.send(`query ($id: ID!) { changeRequest(id: $id) { ${selection} } }`, { id });
}

/** A request, once it has left the queue. */
export async function settled(client, id: string) {
  const feed = client.stream(
    `subscription { request: changeRequestUpdated(id: "${id}") { ${REQUEST} } }`,
  );
  for (;;) {
    const { data, errors } = await feed.next();
    if (errors) throw new Error(`The request could not be followed: ${JSON.stringify(errors)}`);
    if (data.request.status === 'QUEUED') continue;
    feed.stop();
    return data.request;
  }
}

/** The last part of each of a request's events. */
export const phases = ({ events }) => events.map(({ type }) => type.split('.')[2]);

export const note = (workspaceId?: string, rest = {}) => ({
  workspaceId,
  type: 'note',
  title: 'Plan',
  ...rest,
});

export function propose(client, mutation: string, input: object) {
  return request(client, mutation, { ...input, source: 'AI_PROPOSAL' });
}

export function askWorkspace(client, id: string, selection: string) {
  return client.send(`query ($id: ID!) { workspace(id: $id) { ${selection} } }`, { id });
}

export async function readWorkspace(client, id: string, selection: string) {
  const { data, errors } = await askWorkspace(client, id, selection);
  if (errors) throw new Error(`The workspace could not be read: ${JSON.stringify(errors)}`);
  return data.workspace;
}

export async function titlesIn(client, workspaceId: string) {
  const { entities } = await readWorkspace(client, workspaceId, 'entities { nodes { title } }');
  return entities.nodes.map(({ title }) => title);
}

export async function newWorkspace(owner, name = 'Research'): Promise<string> {
  return (await owner.did('createWorkspace', { name }, 'workspace { id }')).workspace.id;
}

async function register(server: TestServer) {
  const [owner, admin, editor, viewer, stranger] = await Promise.all(
    Array.from({ length: 5 }, () => server.account()),
  );
  return { owner, admin, editor, viewer, stranger };
}

/** A workspace with an account in each role, and someone outside. */
export async function staffedWorkspace(server: TestServer, accounts?) {
  const people = accounts ?? (await register(server));
  const workspaceId = await newWorkspace(people.owner);
  for (const role of ['ADMIN', 'EDITOR', 'VIEWER']) {
    const userId = people[role.toLowerCase()].id;
    await complete(people.owner, 'addWorkspaceMember', { workspaceId, userId, role });
  }
  return { workspaceId, ...people };
}

/** Gives a new staffed workspace on each call. They share their accounts, since hashing is slow. */
export function useWorkspaces(server: TestServer) {
  let people;
  beforeAll(async () => (people = await register(server)));
  return () => staffedWorkspace(server, people);
}
