import { diff } from '../../src/analysis/diff';
import { MANAGE, modelOf, POLICY, room } from './support/model';

const query = (fields, rest = '') => `type Query { ${fields} } ${rest}`;
const field = (guards) => query(`f(roomId: ID, teamId: ID, other: ID): Int ${guards}`);
const byName = (changes) => Object.fromEntries(changes.map(({ name, who }) => [name, who]));
const gainsOf = (before, after, policy?) =>
  byName(diff(modelOf(before), modelOf(after, policy)).gains);
const withRoomRoles = (roles) => {
  const { room: scope } = POLICY.scopes;
  const changed = { ...scope, roles: { ...scope.roles, ...roles } };
  return { ...POLICY, scopes: { ...POLICY.scopes, room: changed } };
};

const HERE = 'the room at args.roomId';
const SIGNED_IN = ['anyone signed in'];

test('a further guard is a loss, and does not widen', () => {
  const { widens, gains, losses } = diff(
    modelOf(field(room('view'))),
    modelOf(field(`${room('view')} ${room('edit')}`)),
  );
  expect({ widens, gains }).toEqual({ widens: false, gains: [] });
  expect(byName(losses)['Query.f']).toContain(`GUEST in ${HERE}`);
});

test('reordering guards and spelling out an implied id change nothing', () => {
  const before = modelOf(field(`${MANAGE} ${room('view')}`));
  const after = modelOf(field(`${room('view', 'id: "args.roomId"')} ${MANAGE}`));
  expect(diff(before, after)).toEqual({ widens: false, gains: [], losses: [] });
});

test.each([
  ['a new override', room('edit'), room('edit', 'override: "manage"'), ['platform ADMIN']],
  [
    'a new override that only beats a withholding',
    `${room('edit')} ${room('run')}`,
    `${room('edit', 'override: "manage"')} ${room('run')}`,
    [`platform ADMIN and EDITOR in ${HERE} and edit withheld in ${HERE}`],
  ],
  [
    'another capability of the same roles',
    room('edit'),
    room('run'),
    [`EDITOR in ${HERE} and edit withheld in ${HERE}`],
  ],
  [
    'a combination across scopes',
    `${room('edit')} @teamCapability(capability: "plan")`,
    `${room('edit')} @teamCapability`,
    [
      `EDITOR in ${HERE} and MEMBER in the team at args.teamId`,
      `EDITOR in ${HERE} and owner of the team at args.teamId`,
      `EDITOR in ${HERE} and LEAD in the team at args.teamId and plan withheld in the team at args.teamId`,
    ],
  ],
  [
    'a changed id path',
    room('edit'),
    room('edit', 'id: "args.other"'),
    ['EDITOR in the room at args.other'],
  ],
  [
    'a changed locator',
    room('kick', 'id: "args.other", via: "board"'),
    room('kick', 'id: "args.other", via: "card"'),
    [
      'holder of a grant of kick in the room of the card at args.other',
      'owner of the room of the card at args.other',
    ],
  ],
  [
    'a changed @owner id',
    '@owner(id: "args.roomId")',
    '@owner(id: "args.other")',
    ['owner of the account at args.other'],
  ],
  [
    'admitting API keys',
    room('edit'),
    `${room('edit')} @admits(kind: "apiKey")`,
    [`an API key as EDITOR in ${HERE}`],
  ],
  ['going public', '@authenticated', '@public', ['anyone signed out', 'an API key', 'an agent']],
])('%s names who gains', (_, before, after, who) => {
  expect(gainsOf(field(before), field(after))).toEqual({ 'Query.f': who });
});

test.each([
  ['an argument', (guard) => query(`f(x: Int ${guard}): Int @authenticated`), 'Query.f(x:)'],
  [
    'a nested input field',
    (guard) =>
      query('f(a: A): Int @authenticated', `input A { b: [B] } input B { x: Int ${guard} }`),
    'Query.f(B.x:)',
  ],
  [
    'a type',
    (guard) => query('f: T @authenticated', `type T @authenticated ${guard} { x: Int }`),
    'Query.f → T',
  ],
  [
    'an interface',
    (guard) =>
      query(
        'f: I @authenticated',
        `interface I ${guard} { x: Int } type T implements I @authenticated { x: Int }`,
      ),
    'T.x',
  ],
  [
    "an interface's field",
    (guard) =>
      query(
        'f: I @authenticated',
        `interface I { x: Int ${guard} } type T implements I @authenticated { x: Int }`,
      ),
    'T.x',
  ],
])('removing the guard on %s widens', (_, sdl, name) => {
  expect(gainsOf(sdl(MANAGE), sdl(''))[name]).toEqual(SIGNED_IN);
  expect(gainsOf(sdl(''), sdl(MANAGE))).toEqual({});
});

test('a new default of a guarded argument widens', () => {
  const sdl = (value) => query(`f(all: Boolean = ${value} ${MANAGE}): Int @authenticated`);
  expect(gainsOf(sdl(false), sdl(true))).toEqual({ 'Query.f(all:) = true': SIGNED_IN });
});

test('a new role gains what its capabilities open', () => {
  const sdl = field(room('edit'));
  expect(gainsOf(sdl, sdl, withRoomRoles({ BOT: ['edit'] }))).toEqual({
    'room capability edit': ['BOT in a room'],
    'Query.f': [`BOT in ${HERE}`],
  });
});

test('a capability that no guard names still counts', () => {
  const sdl = field('@public');
  expect(gainsOf(sdl, sdl, withRoomRoles({ GUEST: ['view', 'run'] }))).toEqual({
    'room capability run': ['GUEST in a room'],
  });
});

test.each(['@guardedByParent', '@public'])('a new route to a %s type names that type', (rule) => {
  const types = `type T ${rule} { u: U } type U ${rule} { x: Int }`;
  const before = modelOf(query(`f: T ${MANAGE}`, types));
  const after = modelOf(query(`f: T ${MANAGE} g: T @authenticated`, types));
  expect(diff(before, after).gains).toEqual([
    {
      name: 'Query.g',
      who: SIGNED_IN,
      reaches: ['T', 'U'],
      place: { file: 'app.graphql', line: 1 },
    },
  ]);
});

test('a new member of a union is a new route', () => {
  const sdl = (members) =>
    query(
      `f: U @authenticated g: B ${MANAGE}`,
      `union U = ${members} type A @public { x: Int } type B @guardedByParent { x: Int }`,
    );
  expect(gainsOf(sdl('A'), sdl('A | B'))).toEqual({ 'Query.f → B': SIGNED_IN });
});

test('making a type a Federation entity is a new route', () => {
  const sdl = (key) =>
    query(`f: T ${MANAGE}`, `directive @key on OBJECT type T @authenticated ${key} { x: Int }`);
  expect(gainsOf(sdl(''), sdl('@key'))).toEqual({ 'T.x': SIGNED_IN });
});

test('admitting agents to a public field lets them act as their user below it', () => {
  const sdl = (admits) =>
    query(
      `f: T @public ${admits} g: T @authenticated @admits(kind: "agent")`,
      'type T { x: Int @authenticated }',
    );
  expect(gainsOf(sdl(''), sdl('@admits(kind: "agent")'))).toEqual({
    'Query.f': ['an agent, acting as its user'],
  });
});
