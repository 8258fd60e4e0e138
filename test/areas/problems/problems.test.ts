import { randomUUID } from 'node:crypto';
import { outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import { askProblem, HIDDEN, newProblem, PROBLEM } from './support';

const server = useServer();
let admin, user;
beforeAll(
  async () => ([admin, user] = await Promise.all([server.account('ADMIN'), server.account()])),
);

const SHOWN = 'title description difficulty tags examples { input expectedOutput explanation }';
const ALL = `${SHOWN} testCases { input expectedOutput }`;
const read = async (id, selection = ALL) => (await askProblem(admin, id, selection)).data.problem;
const cases = (count, input = 'in') =>
  Array.from({ length: count }, (_, index) => ({ input, expectedOutput: `${index}` }));

describe('permissions', () => {
  test.each([
    ['createProblem', 'problem:create', () => PROBLEM],
    ['updateProblem', 'problem:edit', (problemId) => ({ problemId, title: 'Mine' })],
    ['deleteProblem', 'problem:delete', (problemId) => ({ problemId })],
  ])(
    '%s needs %s, which an admin holds and a user does not',
    async (name, capability, inputFor) => {
      const id = await newProblem(admin);
      const { status, error } = await user.mutate(name, inputFor(id));
      expect({ status, ...error }).toMatchObject({ status: 403, code: 'FORBIDDEN', capability });
      expect(await read(id)).toEqual(PROBLEM);
      expect(await outcome(admin.mutate(name, inputFor(id)))).toBe('ok');
    },
  );

  test('a user reads problems, and someone signed out does not', async () => {
    const id = await newProblem(admin);
    for (const query of [
      `{ problem(id: "${id}") { id } }`,
      '{ problems { totalCount } }',
      '{ problemTags { name } }',
    ]) {
      expect(await outcome(user.send(query))).toBe('ok');
      expect(await outcome(server.client().send(query))).toBe('UNAUTHENTICATED/NOT_SIGNED_IN');
    }
  });

  test('a user sees all of a problem but its hidden cases', async () => {
    const response = await askProblem(user, await newProblem(admin), `${ALL} testCaseCount`);
    expect(response.data.problem).toEqual({ ...PROBLEM, testCases: null, testCaseCount: 1 });
    expect(response.error).toMatchObject({ code: 'FORBIDDEN', capability: 'problem:edit' });
    expect(JSON.stringify(response)).not.toContain('hidden-');
  });

  test('changes are on record under the problem, without its hidden cases', async () => {
    const problemId = await newProblem(admin);
    await admin.did('updateProblem', { problemId, testCases: [HIDDEN] });
    await admin.did('deleteProblem', { problemId });
    const events = await server.events('subject_id = $1', [problemId]);
    expect(events.map(({ type }) => type)).toEqual([
      'problem.createProblem.approved',
      'problem.updateProblem.approved',
      'problem.deleteProblem.approved',
    ]);
    expect(JSON.stringify(events)).not.toContain('hidden-');
  });
});

describe('editing', () => {
  test('a title, a description and a difficulty are enough', async () => {
    const id = await newProblem(admin, {
      tags: undefined,
      examples: undefined,
      testCases: undefined,
    });
    expect(await read(id)).toEqual({ ...PROBLEM, tags: [], examples: [], testCases: [] });
  });

  test('cases are kept exactly and in order, and tags in lower case, once each', async () => {
    const testCases = [{ input: '', expectedOutput: ' \t"\\é😀\r\n' }, ...cases(49)];
    const id = await newProblem(admin, {
      testCases,
      tags: [' Graphs ', 'graphs', '{a,"b"}', 'NULL'],
    });
    expect(await read(id)).toEqual({ ...PROBLEM, testCases, tags: ['graphs', '{a,"b"}', 'null'] });
  });

  test('an edit keeps what it leaves out, and replaces the lists that it sends', async () => {
    const problemId = await newProblem(admin);
    await admin.did('updateProblem', { problemId: problemId.toUpperCase(), difficulty: 'HARD' });
    expect(await read(problemId)).toEqual({ ...PROBLEM, difficulty: 'HARD' });

    const lists = { tags: [], examples: [], testCases: cases(3) };
    const { problem } = await admin.did(
      'updateProblem',
      { problemId, ...lists },
      `problem { ${ALL} testCaseCount }`,
    );
    expect(problem).toEqual({ ...PROBLEM, ...lists, difficulty: 'HARD', testCaseCount: 3 });
  });

  test('simultaneous edits leave the cases of one of them, never a mixture', async () => {
    const problemId = await newProblem(admin);
    const editors = [admin, await server.account('ADMIN')];
    await Promise.all(
      [1, 2, 3, 4, 5, 6].map((size) =>
        editors[size % 2].did('updateProblem', { problemId, testCases: cases(size, `of ${size}`) }),
      ),
    );
    const { testCases, testCaseCount } = await read(problemId, `${ALL} testCaseCount`);
    expect(testCases).toEqual(cases(testCaseCount, `of ${testCaseCount}`));
  });

  test.each([
    ['title', { title: ' ' }, 'must not be empty'],
    ['title', { title: null }, 'must not be null'],
    ['difficulty', { difficulty: null }, 'must not be null'],
    ['description', { description: 'x'.repeat(10_001) }, 'must be at most 10000 characters long'],
    ['tags.1', { tags: ['a', ''] }, 'must not be empty'],
    ['testCases', { testCases: cases(51) }, 'must have at most 50 items'],
    ['testCases.0.input', { testCases: cases(1, 'a\0') }, 'must not contain a NUL character'],
    ['examples.0.input', { examples: cases(1, 'é'.repeat(1025)) }, 'must be at most 2 KB long'],
  ])('a bad %s is named, and changes nothing (%#)', async (field, change, fault) => {
    const problemId = await newProblem(admin);
    const { errors, error } = await admin.mutate('updateProblem', { problemId, ...change });
    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', field });
    expect(errors[0].message).toBe(`"${field}" ${fault}.`);
    expect(await read(problemId)).toEqual(PROBLEM);
  });

  test('deleting a problem takes its hidden cases along, and no other problem', async () => {
    const [problemId, other] = [await newProblem(admin), await newProblem(admin)];
    await user.did('bookmarkProblem', { problemId });
    expect(await admin.did('deleteProblem', { problemId }, 'problemId')).toEqual({ problemId });
    expect(await read(problemId)).toBeNull();
    expect(await server.sql('SELECT FROM test_cases WHERE problem_id = $1', [problemId])).toEqual(
      [],
    );
    expect(await read(other)).toEqual(PROBLEM);
  });

  test.each([randomUUID(), 'nonsense', ''])(
    'an unknown id is not found (%#)',
    async (problemId) => {
      expect(await read(problemId)).toBeNull();
      for (const name of [
        'updateProblem',
        'deleteProblem',
        'bookmarkProblem',
        'unbookmarkProblem',
      ]) {
        expect(await outcome(admin.mutate(name, { problemId }))).toBe(
          'NOT_FOUND/PROBLEM_NOT_FOUND',
        );
      }
    },
  );
});
