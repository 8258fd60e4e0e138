import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isAbstractType,
  isLeafType,
} from 'graphql';
import { readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';
import { HIDDEN, newProblem } from '../problems/support';
import { chat, hint, review, useModel } from './ai/model';
import { record } from './recordings/support';
import { run, submit } from './runs/support';
import { draw } from './whiteboard/support';

// These walk the schema, so a field that is added later is tested too.

const model = useModel();
const server = useServer(() => ({ env: { ...model.env, USHER_MAX_COST: '10000000' } }));
const staffed = useRooms(server);
const ECHO = 'const line = readline(); console.log(line); console.error(line); throw Error(line);';
const SECRET = /hidden-(in|out)put/;
let schema, admin, people;

/** Each kind of row that an interview leaves, from a program that repeats its input. */
async function holdInterview() {
  const room = (people = await staffed());
  const { roomId, host, candidate } = room;
  await host.did('selectProblem', { roomId, problemId: await newProblem(admin) });
  await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
  await record(room);
  await admin.did('joinAnyRoom', { roomId, consentToRecording: true });
  await chat(candidate, roomId, 'Hello');
  await draw(candidate, roomId);
  await run(room, ECHO);
  await submit(room, ECHO);
  await hint(candidate, roomId);
  await review(host, roomId);
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  const sessionId = (await readRoom(host, roomId, 'session { id }')).session.id;
  const ratings = { communication: 3, expertise: 3, overall: 3 };
  for (const one of [host, candidate]) await one.did('giveFeedback', { sessionId, ratings });
}

beforeAll(async () => {
  admin = await server.account('ADMIN');
  schema = buildClientSchema(await admin.data(getIntrospectionQuery()));
  for (let count = 0; count < 2; count++) await holdInterview();
}, 90_000);

/** A selection for each field that leads to an object: the way there, and that object's scalars. */
function* selections(type, seen = new Set()) {
  if (isAbstractType(type)) {
    for (const member of schema.getPossibleTypes(type)) {
      for (const inner of selections(member, seen)) yield `... on ${member.name} { ${inner} }`;
    }
    return;
  }
  const fields = Object.values(type.getFields()).filter(
    ({ name }) => !['edges', 'pageInfo'].includes(name),
  );
  const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)));
  yield ['__typename', ...leaves.map(({ name }) => name)].join(' ');
  if (seen.has(type)) return;
  seen.add(type);
  for (const field of fields.filter((one) => !leaves.includes(one))) {
    const page = field.args.some(({ name }) => name === 'first') ? '(first: 10)' : '';
    for (const inner of selections(getNamedType(field.type), seen)) {
      yield `${field.name}${page} { ${inner} }`;
    }
  }
}

function queries(...roots) {
  const seen = new Set();
  return roots.flatMap((root) => {
    const type = getNamedType(schema.getQueryType().getFields()[root].type);
    return [...selections(type, seen)].map(
      (inner) => `query ($first: Int) { ${root}(first: $first) { ${inner} } }`,
    );
  });
}

async function answersTo(client) {
  const answers = [];
  for (const query of queries('rooms', 'sessions', 'reports', 'problems')) {
    const { status, data, errors } = await client.send(query, { first: 3 });
    expect([query, status]).toEqual([query, 200]);
    answers.push({ data, errors });
  }
  return JSON.stringify(answers);
}

test('a hidden case shows to problem:edit, and in no field to the candidate or the host', async () => {
  expect(await answersTo(admin)).toContain(HIDDEN.input.trim());
  expect(await answersTo(people.candidate)).not.toMatch(SECRET);
  expect(await answersTo(people.host)).not.toMatch(SECRET);
}, 90_000);

test('a hidden case is in no prompt, log or export, and in no table but its own two', async () => {
  await holdInterview();
  expect(model.prompts).toHaveLength(2);
  expect(JSON.stringify([model.prompts, server.logs])).not.toMatch(SECRET);

  const [{ sessionId }] = (await admin.data('{ allReports { nodes { sessionId } } }')).allReports
    .nodes;
  for (const format of ['JSON', 'CSV']) {
    const query = `{ exportReport(sessionId: "${sessionId}", format: ${format}) { content } }`;
    expect((await admin.data(query)).exportReport.content).not.toMatch(SECRET);
  }

  await server.events();
  const holders = [];
  const tables = `SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY tablename`;
  for (const { tablename } of await server.sql(tables)) {
    const rows = await server.sql(`SELECT FROM ${tablename} t WHERE t::text ~ $1`, [SECRET.source]);
    if (rows.length > 0) holders.push(tablename);
  }
  expect(holders).toEqual(['case_results', 'test_cases']);
}, 60_000);

test('no field takes more statements for several parents than for one', async () => {
  const spy = jest.spyOn(server.server.core.services.database.logger, 'logQuery');
  async function statements(client, query, first) {
    spy.mockClear();
    expect([query, (await client.send(query, { first })).status]).toEqual([query, 200]);
    return spy.mock.calls.filter(([sql]) => /^\s*SELECT/.test(sql) && !/heartbeat/.test(sql))
      .length;
  }

  const roots = ['rooms', 'allSessions', 'allReports', 'problems', 'allRooms', 'users'];
  for (const query of queries(...roots)) {
    const one = await statements(admin, query, 1);
    expect(one).toBeGreaterThan(0);
    expect([query, await statements(admin, query, 3)]).toEqual([query, one]);
  }
  spy.mockRestore();
}, 90_000);
