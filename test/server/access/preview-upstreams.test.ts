import { useGateway } from '../../upstreams/support/gateway';
import { doubts, expectAgreement, preview } from './support';

const world = useGateway({
  rename: { User: 'Author', Filter: 'AuthorFilter', 'Query.viewer': 'author' },
});

test.each([
  '{ motd stats }',
  '{ a: notes(projectId: "A") { id draft } b: notes(projectId: "B") { id } }',
  '{ note(id: "mine") { a: peek(projectId: "A") b: peek(projectId: "B") } }',
  '{ note(id: "foreign") { id } }',
  '{ pad { plain: title sent: title(reveal: null) } }',
  'query ($unset: Boolean) { pad { title(reveal: $unset) } }',
  '{ everything { id ... on Diary { author { id } } } }',
  'mutation { retitle(projectId: "A", title: "T", badge: "B") }',
  'mutation { retitle(projectId: "B", title: "T") }',
  'mutation { issuePayslip { id } }',
])('%s is foretold what running does', async (query) => {
  for (const caller of [world.writer, world.usher.client()]) await expectAgreement(caller, query);
});

test("a list's objects are taken to be in the project that its field is guarded on", async () => {
  expect(await doubts(world.writer, '{ notes(projectId: "A") { title draft } }')).toEqual({
    'notes.draft': 'DEPENDS',
  });
});

test('an id that no guard has asked about is not taken for evidence', async () => {
  expect(
    await doubts(world.writer, '{ note(id: "foreign") { id } memo(roomId: "x") { body } }'),
  ).toEqual({
    note: 'DEPENDS',
    'memo.body': 'DEPENDS',
  });
});

test('an interface depends on its types, and a refused type has no fields', async () => {
  const { fields } = await preview(world.writer, '{ everything { id } }');
  expect(fields.map(({ field, verdict }) => `${field} ${verdict}`)).toEqual([
    'Query.everything DEPENDS',
    'Note.id ALLOWED',
    'Diary.id ALLOWED',
  ]);
});

test('a write whose result is withheld is told from one that is refused', async () => {
  const { fields } = await preview(world.writer, 'mutation { issuePayslip { id } }');
  expect(fields).toMatchObject([
    { verdict: 'REFUSED', followsWrite: true, cause: { stage: 'RESULT' } },
  ]);
});

test('the upstream is asked for memberships, once, and for nothing else', async () => {
  await preview(
    world.writer,
    `mutation {
    a: retitle(projectId: "A", title: "T")
    b: retitle(projectId: "B", title: "T")
  }`,
  );
  expect(world.service.requests.map(({ query }) => query)).toEqual([
    expect.stringMatching(/^query UsherMemberships/),
  ]);
});

test("the matrix has the upstream's scope and fields, and not its hidden one", async () => {
  const { accessMatrix } = await world.usher
    .client()
    .data('{ accessMatrix { scope columns rows { name cells } } }');
  const { columns, rows } = accessMatrix.find(({ scope }) => scope === 'project');
  const { cells } = rows.find(({ name }) => name === 'Mutation.retitle');

  expect(columns.filter((_, index) => cells[index] === 'ALLOWED')).toContain('WRITER');
  expect(cells[columns.indexOf('READER')]).toBe('REFUSED');
  expect(accessMatrix[0].rows.map(({ name }) => name)).not.toContain('Query.members');
});
