import { explainersOf, gateNamed } from '../../../src/analysis/cell';
import { matrixOf } from '../../../src/analysis/matrix';
import { buildModel, sourcesOfBlueprint } from '../../../src/analysis/model';
import { blueprintOf } from '../../support/blueprint';
import { newKey, newTenant } from '../../areas/tenants/support';
import { useServer } from '../../support/server';

const server = useServer();

const MATRIX = '{ accessMatrix { scope columns rows { name field capabilities cells } } }';
const EXPLAIN = `query ($scope: String!, $row: String!, $column: String!) {
  accessExplanation(scope: $scope, row: $row, column: $column) {
    verdict conditions description route isReachable
    guards { coordinate stage requires source verdict code reason message }
  }
}`;

const explain = async (scope, row, column) =>
  (await server.client().data(EXPLAIN, { scope, row, column })).accessExplanation;

test('someone signed out sees who may edit, and who may kick', async () => {
  const { accessMatrix } = await server.client().data(MATRIX);
  const { columns, rows } = accessMatrix.find(({ scope }) => scope === 'room');
  const row = (wanted) => rows.find(({ name }) => name === wanted);
  const cellsOf = (name) =>
    Object.fromEntries(columns.map((column, at) => [column, row(name).cells[at]]));

  expect(accessMatrix[0].scope).toBe('platform');
  expect(cellsOf('Mutation.editCode')).toMatchObject({
    'signed out': 'REFUSED',
    'non-member': 'REFUSED',
    OBSERVER: 'REFUSED',
    CANDIDATE: 'ALLOWED',
    apiKey: 'REFUSED',
  });
  expect(cellsOf('Mutation.kickParticipant')).toMatchObject({
    CANDIDATE: 'REFUSED',
    owner: 'ALLOWED',
  });
  expect(row('Mutation.deleteRoom').capabilities).toEqual(['room:delete-own', 'room:delete-any']);
});

test('only a scope in which owning counts has a column for its owner', async () => {
  const { accessMatrix } = await server.client().data(MATRIX);
  const owned = accessMatrix.filter(({ columns }) => columns.includes('owner'));
  expect(owned.map(({ scope }) => scope)).toEqual(['room']);
  for (const { columns, rows } of accessMatrix) expect(rows[0].cells).toHaveLength(columns.length);
});

test('an API key sees what someone signed out does', async () => {
  const key = await newKey(server, (await newTenant(server)).ADMIN);
  expect(await key.data(MATRIX)).toEqual(await server.client().data(MATRIX));
});

test('a refused cell names the guard, its place and the roles that would pass', async () => {
  expect(await explain('room', 'Mutation.editCode', 'OBSERVER')).toMatchObject({
    verdict: 'REFUSED',
    route: [],
    guards: [
      {
        coordinate: 'Mutation.editCode',
        stage: 'FIELD',
        requires: 'the room capability `code:edit`',
        source: expect.stringMatching(/^rooms\.graphql:\d+$/),
        verdict: 'REFUSED',
        code: 'FORBIDDEN',
        reason: 'MISSING_CAPABILITY',
        message: expect.stringMatching('CANDIDATE'),
      },
    ],
  });
});

test('a cell that depends says on what, guard by guard', async () => {
  const { verdict, conditions, route, guards } = await explain('platform', 'User.email', 'USER');
  expect(verdict).toBe('DEPENDS');
  expect(conditions).toEqual(['being the account that it belongs to']);
  expect(route).toEqual(['Query.user → User']);
  expect(guards.map((guard) => `${guard.stage} ${guard.coordinate} ${guard.verdict}`)).toEqual([
    'ROUTE Query.user ALLOWED',
    'FIELD User ALLOWED',
    'FIELD User.email DEPENDS',
  ]);
});

test.each([
  ['UNKNOWN_SCOPE', { scope: 'rom' }, '"room"'],
  ['UNKNOWN_ROW', { row: 'Mutation.editcode' }, '"Mutation.editCode"'],
  ['UNKNOWN_ROW', { row: 'Mutation.login' }, 'no such row'],
  ['UNKNOWN_COLUMN', { column: 'observer' }, 'no such column'],
])('a cell that does not exist is %s', async (reason, wrong, text) => {
  const cell = { scope: 'room', row: 'Mutation.editCode', column: 'OBSERVER', ...wrong };
  const { errors } = await server.client().send(EXPLAIN, cell);
  expect(errors).toMatchObject([
    { message: expect.stringContaining(text), extensions: { code: 'NOT_FOUND', reason } },
  ]);
});

test("the guards of every cell's explanation add up to that cell", () => {
  const model = buildModel(sourcesOfBlueprint(blueprintOf()));
  const sumOf = ({ route, steps }) => {
    if (!route || steps.some(({ verdict }) => verdict?.allowed === false)) return 'no';
    return steps.some(({ condition }) => condition) ? 'depends' : 'yes';
  };
  const disagreements = matrixOf(model).flatMap(({ scope, columns, rows }) => {
    const explainers = explainersOf(model, scope);
    return rows.flatMap(({ name, cells }) =>
      columns
        .filter(
          (column, at) =>
            sumOf(explainers.get(column)(gateNamed(model, name))) !== cells[at].access,
        )
        .map((column) => `${scope} ${name} ${column}`),
    );
  });
  expect(disagreements).toEqual([]);
});
