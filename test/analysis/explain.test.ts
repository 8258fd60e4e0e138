import { explain } from '../../src/analysis/explain';
import { app } from './support/app';

const editor = (more = {}) => ({ scopes: { room: { roles: ['EDITOR'], ...more } } });

test.each([
  ['Query.motd', { caller: 'signedOut' }, 'allowed PUBLIC'],
  ['Mutation.rename', editor(), 'allowed ROLE'],
  ['Mutation.rename', editor({ withheld: { edit: 'LOCKED' } }), 'denied LOCKED'],
  ['Mutation.rename', { ...editor(), send: ['RenameInput.teamId'] }, 'denied MISSING_CAPABILITY'],
  ['Mutation.rename', { ...editor(), caller: 'apiKey' }, 'denied CALLER_NOT_ADMITTED'],
  ['Mutation.touch', {}, 'hidden NOT_A_MEMBER'],
  ['Receipt.at', editor(), 'denied MISSING_CAPABILITY'],
  ['Receipt.at', { roles: ['ADMIN'] }, 'allowed OVERRIDE'],
  ['Room.email', { ...editor(), self: true }, 'allowed SELF'],
  ['Room.id', { ...editor(), caller: 'agent' }, 'denied CALLER_NOT_ADMITTED'],
  ['Motd.draft', { caller: 'agent' }, 'allowed SIGNED_IN'],
  ['Query.board', editor({ needs: ['kick'] }), 'denied MISSING_CAPABILITY'],
  ['Query.board', { scopes: { room: { grants: ['edit'] } } }, 'allowed GRANT'],
  ['Orphan.x', {}, 'denied NO_ROUTE'],
])('%s for %j is %s', (field, facts, expected) => {
  const { outcome, reason } = explain(app, { field, ...facts });
  expect(`${outcome} ${reason}`).toBe(expected);
});

test('each guard is listed with its place, also those after the first refusal', () => {
  const { steps } = explain(app, { field: 'Mutation.rename', roles: ['ADMIN'], send: ['input'] });
  expect(steps.map(({ guard, place, verdict }) => [guard, place, verdict.allowed])).toEqual([
    ['Mutation.rename', { file: 'app.graphql', line: 9 }, false],
    ['Mutation.rename(input:)', { file: 'app.graphql', line: 9 }, true],
  ]);
});

test.each([
  [{ field: 'Mutation.kik' }, 'no field "Mutation.kik". Did you mean "Mutation.kick"?'],
  [{ field: 'kick' }, 'Did you mean "Mutation.kick"?'],
  [{ roles: ['admin'] }, 'no platform role "admin". Did you mean "ADMIN"?'],
  [editor({ roles: ['EDITR'] }), 'no room role "EDITR". Did you mean "EDITOR"?'],
  [editor({ withheld: { edt: 'X' } }), 'no room capability "edt". Did you mean "edit"?'],
  [{ scopes: { rooms: {} } }, 'no scope "rooms". Did you mean "room"?'],
  [{ send: ['teamId'] }, 'Did you mean "RenameInput.teamId"?'],
  [{ caller: 'signedOut', roles: ['USER'] }, 'signed out has no role'],
])('the question %j is refused as a mistake', (question, message) => {
  expect(() => explain(app, { field: 'Mutation.rename', ...question })).toThrow(message);
});
