import { matrixOf } from '../../src/analysis/matrix';
import { app } from './support/app';

const tables = Object.fromEntries(matrixOf(app).map((table) => [table.scope, table]));

/** The cells of a row that are not "no". */
function rowOf(scope, name) {
  const { columns, rows } = tables[scope];
  const { cells } = rows.find((row) => row.name === name);
  const entries = cells.map(({ access, conditions }, at) => [columns[at], conditions ?? access]);
  return Object.fromEntries(entries.filter(([, cell]) => cell !== 'no'));
}

const MANAGING = ['the platform capability `manage`'];

test('a scope has columns for strangers, roles, the owner and admitted machines', () => {
  expect(tables.room.columns.join()).toBe('signed out,non-member,GUEST,EDITOR,owner,apiKey,agent');
  expect(tables.platform.columns.join()).toBe('signed out,USER,ADMIN,apiKey,agent');
});

test('an override is a condition in the scope, and a plain yes on the platform', () => {
  expect(rowOf('room', 'Mutation.kick')).toEqual({
    'non-member': MANAGING,
    GUEST: MANAGING,
    EDITOR: MANAGING,
    owner: 'yes',
  });
  expect(rowOf('platform', 'Mutation.kick')).toEqual({
    USER: ['the room capability `kick`'],
    ADMIN: 'yes',
  });
});

test('a guarded input has its own row, which includes the guards around it', () => {
  expect(rowOf('room', 'Mutation.rename')).toEqual({ EDITOR: 'yes' });
  expect(rowOf('room', 'Mutation.rename(input:)')).toEqual({ EDITOR: MANAGING });
  expect(rowOf('team', 'Mutation.rename(RenameInput.teamId:)')).toEqual({
    LEAD: ['the room capability `edit`', ...MANAGING],
  });
});

test("a returned type's guard has a row where it refuses more than the field", () => {
  expect(rowOf('room', 'Mutation.touch')['non-member']).toBe('yes');
  expect(rowOf('room', 'Mutation.touch → Room')).toEqual({
    GUEST: 'yes',
    EDITOR: 'yes',
    owner: 'yes',
  });
});

test('a type that its parent guards is open only to who can reach it', () => {
  const onRoute = ['passing the guards on a route to `Receipt`'];
  expect(rowOf('platform', 'Receipt.at')).toEqual({ USER: onRoute, ADMIN: 'yes' });
  expect(rowOf('room', 'Receipt.at')).toMatchObject({ GUEST: onRoute, owner: 'yes' });
  expect(rowOf('platform', 'Orphan.x')).toEqual({});
});

test("being the object's owner, and a locator's grant, are conditions", () => {
  expect(rowOf('room', 'Room.email').GUEST).toEqual(['being the account that it belongs to']);
  expect(rowOf('room', 'Query.board')).toMatchObject({
    'non-member': ['a grant of `edit` on the board'],
    EDITOR: 'yes',
  });
});

test('a machine gets only what lies below a root field that lets it in', () => {
  expect(rowOf('platform', 'Query.room').apiKey).toEqual(['belonging to the room']);
  expect(rowOf('platform', 'Room.id').apiKey).toEqual(['belonging to the room']);
  expect(rowOf('platform', 'Room.id').agent).toBeUndefined();
  expect(rowOf('platform', 'Motd.draft')).toEqual({ USER: 'yes', ADMIN: 'yes', agent: 'yes' });
});
