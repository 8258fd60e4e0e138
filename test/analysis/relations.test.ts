import { adviceOn } from '../../src/analysis/advice';
import { explainersOf, gateNamed } from '../../src/analysis/cell';
import { explain } from '../../src/analysis/explain';
import { matrixOf } from '../../src/analysis/matrix';
import { DRIVE, driveWith, READ } from '../relations/support/drive';
import { DRIVE_SDL, modelWith } from './support/relations';

const drive = modelWith();

/** The cells of a row that are not "no". */
function rowOf(scope, name, model = drive) {
  const { columns, rows } = matrixOf(model).find((table) => table.scope === scope);
  const { cells } = rows.find((row) => row.name === name);
  const entries = cells.map(({ access, conditions }, at) => [
    columns[at],
    conditions?.join() ?? access,
  ]);
  return Object.fromEntries(entries.filter(([, cell]) => cell !== 'no'));
}

describe('the matrix', () => {
  const derived = (name) => `the doc capability \`${name}\`, through a \`heldBy\``;
  const unless = (name) => `that no \`unless\` takes away the doc capability \`${name}\``;

  test('says who needs a heldBy or must be a guest, and that the blocked get nothing', () => {
    expect(rowOf('doc', 'Query.read')).toEqual({
      'signed out': 'the doc capability `doc:read`, as a guest',
      'non-member': derived('doc:read'),
      AUTHOR: 'yes',
      REVIEWER: derived('doc:read'),
      READER: 'yes',
      APPROVER: derived('doc:read'),
      owner: derived('doc:read'),
    });
  });

  test('promises no role that an "unless" can take away', () => {
    expect(rowOf('doc', 'Query.approve')).toEqual({
      REVIEWER: derived('doc:approve'),
      APPROVER: unless('doc:approve'),
    });
    expect(rowOf('platform', 'Query.read').ADMIN).toBe(unless('doc:read'));
  });

  test('promises a platform role what nothing can take away', () => {
    const model = modelWith(driveWith(({ doc }) => delete doc.unless));
    expect(rowOf('platform', 'Query.read', model)).toMatchObject({
      USER: 'the doc capability `doc:read`',
      ADMIN: 'yes',
      ROOT: 'yes',
    });
  });

  test('finds a route that a caller with every role would be blocked on', () => {
    const sdl = `type Query { doc(docId: ID): Page ${READ} } type Page @guardedByParent { text: Int }`;
    const model = modelWith(DRIVE, sdl);
    expect(Object.keys(rowOf('platform', 'Page.text', model))).toContain('signed out');
    const cell = explainersOf(model, 'platform').get('USER')(gateNamed(model, 'Page.text'));
    expect(cell).toMatchObject({ access: 'depends', route: ['Query.doc → Page'] });
  });

  test('has a column for callers with no platform role, where those are usual', () => {
    const [{ columns }] = matrixOf(modelWith(DRIVE, DRIVE_SDL, { hasRolelessUsers: true }));
    expect(columns).toEqual(['signed out', 'signed in', 'USER', 'ADMIN', 'ROOT']);
  });
});

describe('explain', () => {
  const messageOn = (doc, more = {}) =>
    explain(drive, { field: 'Query.read', scopes: { doc }, ...more }).steps[0].verdict.message;

  test('numbers the objects of a chain that have no id', () => {
    expect(messageOn({ links: { folder: [{ flags: ['open'] }] } }, { caller: 'signedOut' })).toBe(
      'You are READER of doc #1, as VIEWER of folder #2, as folder #2 is open.',
    );
  });

  test('takes objects with one id for one, so that a cycle can be stated', () => {
    const inner = { id: 'b', links: { parent: [{ id: 'a', roles: ['VIEWER'] }] } };
    const doc = { id: '7', links: { folder: [{ id: 'a', links: { parent: [inner] } }] } };
    expect(messageOn(doc)).toBe('You are READER of doc 7, as VIEWER of folder a.');
  });

  test.each([
    [{ flags: ['publishd'] }, 'no doc flag "publishd". Did you mean "published"?'],
    [{ links: { foldr: [] } }, 'no doc link "foldr". Did you mean "folder"?'],
    [{ links: { folder: [{ roles: ['READER'] }] } }, 'no folder role "READER"'],
    [{ links: { folder: [{ roles: ['VIEWER'] }] } }, 'signed out has no role'],
  ])('refuses the guest and the doc %j as a mistake', (doc, message) => {
    expect(() => messageOn(doc, { caller: 'signedOut' })).toThrow(message);
  });
});

test('advice finds a count that only guests can see without its objects', () => {
  const policy = driveWith(({ doc }) => (doc.roles.READER.heldBy = ['folder.VIEWER']));
  const advise = (guard) => {
    const sdl = `type Query { doc(docId: ID): Doc ${READ} }
      type Doc @guardedByParent { noteCount: Int, notes: [Note] }
      type Note ${guard} { docId: ID }`;
    const options = { isGrouped: false, isEditable: () => true };
    return adviceOn(modelWith(policy, sdl), options).map(({ code }) => code);
  };
  expect([advise('@authenticated'), advise(READ)]).toEqual([['COUNT_REVEALS_OBJECTS'], []]);
});

test('explain names the chain for a guard that asks for any role', () => {
  const model = modelWith(DRIVE, 'type Query { team(teamId: ID): Int @teamCapability }');
  const team = { id: 'all', links: { subteams: [{ id: 'design', roles: ['MEMBER'] }] } };
  const { steps } = explain(model, { field: 'Query.team', scopes: { team } });
  expect(steps.at(-1).verdict.message).toBe(
    'You are MEMBER of team all, as MEMBER of team design.',
  );
});
