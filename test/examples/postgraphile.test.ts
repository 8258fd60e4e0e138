import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '../support/client';
import { createTestDatabase, execute } from '../support/database';
import { Tutorial } from './tutorial';

const folder = mkdtempSync(join(tmpdir(), 'usher-tutorial-'));
let database, tutorial, service, ada, bob, eve;

beforeAll(async () => {
  database = await createTestDatabase();
  tutorial = new Tutorial(folder, database.url);
  await tutorial.follow();
  const signIn = async (name) => {
    const token = await tutorial.run(`usher token --config guarded/usher.yml --sub ${name}`);
    return new Client(tutorial.origins[4000], token.trim());
  };
  [ada, bob, eve] = await Promise.all(['ada', 'bob', 'eve'].map(signIn));
  service = new Client(tutorial.origins[5001]);
}, 300_000);

afterAll(async () => {
  await tutorial?.stop();
  await database?.drop();
  rmSync(folder, { recursive: true });
});

const nodeId = (...key) => JSON.stringify(btoa(JSON.stringify(key)));
const NOTE = nodeId('notes', 1);
const rows = () =>
  Promise.all(
    ['project', 'member', 'note'].map((table) =>
      execute(database.url, `select * from notes.${table} order by 1, 2`),
    ),
  );

it('prints what the tutorial shows', () => {
  expect(tutorial.outputs).toHaveLength(4);
  for (const { shown, printed } of tutorial.outputs) {
    for (const part of shown.split(/ ?… ?|\n/)) expect(printed).toContain(part);
  }
});

it("keeps the tutorial's guards and removals through a pull", async () => {
  const printed = await tutorial.run('usher pull --check --config guarded/usher.yml');
  expect(printed).toBe('notes: guarded/schema.graphql is up to date.\n');
});

describe("a project's note", () => {
  const IN_PROJECT = 'notesByProjectId { nodes { title } }';
  const routes = [
    'allNotes(condition: { projectId: 1 }) { nodes { title } }',
    'allNotes(condition: { projectId: 1 }) { edges { node { title } } }',
    'allNotes(condition: { projectId: 1 }, orderBy: TITLE_ASC) { edges { cursor } }',
    'allNotes(condition: { projectId: 1 }, orderBy: TITLE_ASC) { pageInfo { endCursor } }',
    'noteById(id: 1) { title }',
    'noteById(id: 1) { projectId: id, id: projectId, title }',
    `note(nodeId: ${NOTE}) { title }`,
    `node(nodeId: ${NOTE}) { ... on Note { title } }`,
    `node(nodeId: ${nodeId('projects', 1)}) { ... on Project { ${IN_PROJECT} } }`,
    'node(nodeId: "query") { ... on Query { noteById(id: 1) { title } } }',
    'query { query { noteById(id: 1) { title } } }',
    'query { allNotes(condition: { projectId: 1 }, orderBy: TITLE_ASC) { edges { cursor } } }',
    `projectById(id: 1) { ${IN_PROJECT} }`,
    'projectById(id: 1) { notesByProjectId(orderBy: TITLE_ASC) { edges { cursor } } }',
    `allProjects(condition: { id: 1 }) { nodes { ${IN_PROJECT} } }`,
    `allMembers(condition: { userId: "ada" }) { nodes { projectByProjectId { ${IN_PROJECT} } } }`,
    `memberByProjectIdAndUserId(projectId: 1, userId: "ada") { projectByProjectId { ${IN_PROJECT} } }`,
  ];
  /** The answer as text, with each cursor decoded. */
  const plain = (answer) =>
    JSON.stringify(answer).replace(/Wy[\w+/]+/g, (cursor) =>
      Buffer.from(cursor, 'base64').toString(),
    );
  const underPayload = (id, route) =>
    `mutation { updateNoteById(input: { id: ${id}, notePatch: { id: ${id} } }) { query { ${route} } } }`;

  it.each(routes)(
    'reaches a member as the service gives it, and no stranger, by %s',
    async (route) => {
      for (const [ofMember, ofStranger] of [
        [`{ ${route} }`, `{ ${route} }`],
        [underPayload(1, route), underPayload(2, route)],
      ]) {
        const data = await ada.data(ofMember);
        expect(data).toEqual(await service.data(ofMember));
        expect(plain(data)).toContain('Ship on Friday');

        const refused = await eve.send(ofStranger);
        expect(refused.error.code).toBe('FORBIDDEN');
        expect(plain(refused)).not.toContain('Friday');
      }
    },
  );

  it.each([
    'allNotes { nodes { title } }',
    'allNotes(condition: { title: "Ship on Friday" }) { totalCount }',
    'allNotes(condition: { projectId: null }) { totalCount }',
  ])('is not even counted by %s', async (route) => {
    expect(await eve.send(`{ ${route} }`)).toMatchObject({ status: 403, data: undefined });
  });
});

describe('a change', () => {
  const send = (client, call) => client.send(`mutation { ${call} { __typename } }`);
  const guarded = [
    'createNote(input: { note: { projectId: 1, title: "Spam" } })',
    'updateNoteById(input: { id: 1, notePatch: { title: "Spam" } })',
    'updateNoteById(input: { id: 1, notePatch: { projectId: 2 } })',
    'updateNoteById(input: { id: 2, notePatch: { projectId: 1 } })',
    `updateNote(input: { nodeId: ${NOTE}, notePatch: { title: "Spam" } })`,
    `updateNote(input: { nodeId: ${nodeId('notes', '1')}, notePatch: { title: "Spam" } })`,
    `updateNote(input: { nodeId: ${nodeId('notes', 2)}, notePatch: { projectId: 1 } })`,
    'deleteNoteById(input: { id: 1 })',
    `deleteNote(input: { nodeId: ${NOTE} })`,
    'createMember(input: { member: { projectId: 1, userId: "eve", role: "WRITER" } })',
  ];
  const removed = [
    'updateMemberByProjectIdAndUserId(input: { projectId: 2, userId: "eve", memberPatch: { projectId: 1 } })',
    `updateMember(input: { nodeId: ${nodeId('members', 1, 'bob')}, memberPatch: { userId: "eve" } })`,
    'deleteMemberByProjectIdAndUserId(input: { projectId: 1, userId: "ada" })',
    `deleteMember(input: { nodeId: ${nodeId('members', 1, 'ada')} })`,
    'createProject(input: { project: { name: "Spam" } })',
    'updateProjectById(input: { id: 1, projectPatch: { name: "Spam" } })',
    `updateProject(input: { nodeId: ${nodeId('projects', 1)}, projectPatch: { name: "Spam" } })`,
    'deleteProjectById(input: { id: 1 })',
    `deleteProject(input: { nodeId: ${nodeId('projects', 1)} })`,
  ];

  it.each([...guarded.map((call) => [call, 403]), ...removed.map((call) => [call, 400])])(
    'by a stranger or a reader leaves every row as it was: %s',
    async (call, status) => {
      const before = await rows();
      for (const client of [eve, bob]) expect((await send(client, call)).status).toBe(status);
      expect(await rows()).toEqual(before);
    },
  );

  it('by a writer reaches the database, by id and by nodeId', async () => {
    const titles = async () =>
      (await rows())[2].filter(({ id }) => id > 9).map(({ title }) => title);
    for (const id of [10, 11])
      await send(ada, `createNote(input: { note: { id: ${id}, projectId: 1, title: "New" } })`);
    await send(ada, 'updateNoteById(input: { id: 10, notePatch: { title: "One" } })');
    await send(
      ada,
      `updateNote(input: { nodeId: ${nodeId('notes', 11)}, notePatch: { title: "Two" } })`,
    );
    expect(await titles()).toEqual(['One', 'Two']);

    await send(ada, 'deleteNoteById(input: { id: 10 })');
    await send(ada, `deleteNote(input: { nodeId: ${nodeId('notes', 11)} })`);
    expect(await titles()).toEqual([]);
  });

  it('of members counts from the next request on', async () => {
    const read = '{ noteById(id: 2) { title } }';
    expect((await bob.send(read)).data).toEqual({ noteById: null });
    await send(
      eve,
      'createMember(input: { member: { projectId: 2, userId: "bob", role: "READER" } })',
    );
    expect(await bob.data(read)).toEqual({ noteById: { title: 'Plant tulips' } });
  });
});

describe('an organisation', () => {
  const kimAs = async (orgs) => {
    const options = `--sub kim --claim 'orgs=${JSON.stringify(orgs)}'`;
    const token = await tutorial.run(`usher token --config guarded/usher.yml ${options}`);
    return new Client(tutorial.origins[4000], token.trim());
  };
  const write = async (client, id) =>
    (
      await client.send(
        `mutation { updateNoteById(input: { id: ${id}, notePatch: { id: ${id} } }) { note { id } } }`,
      )
    ).error?.reason ?? 'written';

  it('lets its staff read its projects, and its managers write in them', async () => {
    const kim = await kimAs({ acme: 'STAFF', bloom: 'MANAGER' });
    const read = '{ allNotes(condition: { projectId: 1 }) { nodes { title } } }';
    expect(await kim.data(read)).toEqual(await service.data(read));
    expect([await write(kim, 1), await write(kim, 2)]).toEqual(['MISSING_CAPABILITY', 'written']);
  });

  it('loses a project from the next request on', async () => {
    const kim = await kimAs({ acme: 'MANAGER' });
    expect([await write(kim, 1), await write(kim, 2)]).toEqual(['written', 'NOT_A_MEMBER']);
    await execute(database.url, `update notes.project set organisation = 'bloom' where id = 1`);
    expect([await write(kim, 1), await write(ada, 1)]).toEqual(['NOT_A_MEMBER', 'written']);
  });
});
