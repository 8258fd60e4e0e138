import { diff } from '../../src/analysis/diff';
import { loadModel } from '../../src/cli/sources';
import { saveConfig } from './support/files';

const ADMIN = '@requires(capability: "user:manage")';
const MOTD = 'type Query { motd: String @public }';

function gateway(sdl, settings = {}) {
  const upstream = { name: 'hr', url: 'http://127.0.0.1:5001/', schema: 'hr.graphql', ...settings };
  const config = saveConfig({ areas: [], upstreams: [upstream] }, { 'hr.graphql': sdl });
  return loadModel({ config });
}

const gained = (before, after) => diff(before, after).gains.map(({ name }) => name);

it('sees a guarded root field take the name of a public one', () => {
  const before = gateway(`type Query { motd: String @public, payroll: String ${ADMIN} }`);
  const after = gateway('type Query { payroll: String @public }', {
    rename: { 'Query.payroll': 'motd' },
  });
  expect(gained(before, after)).toEqual(['Query.motd (payroll of the upstream "hr")']);
});

it('sees a field move to another upstream', () => {
  expect(gained(gateway(MOTD), gateway(MOTD, { name: 'vault' }))).toEqual([
    'Query.motd (motd of the upstream "vault")',
  ]);
});

it.each([
  [
    'object types',
    (a, b) => `type Query { all: [Any] @public } union Any = A | B
      type A ${a || '@public'} { x: Int } type B ${b || '@public'} { x: Int }`,
    'B.x (A of the upstream "hr")',
  ],
  [
    'input types',
    (a, b) => `type Query { f(a: A, b: B): Int @public }
      input A { x: Int ${a} } input B { x: Int ${b} }`,
    'Query.f(B.x:)',
  ],
])('sees %s swap both their names and their guards', (_, sdl, gain) => {
  const after = gateway(sdl('', ADMIN), { rename: { A: 'B', B: 'A' } });
  expect(gained(gateway(sdl(ADMIN, '')), after)).toContain(gain);
});

it('finds no change where the renames stay', () => {
  const settings = { rename: { 'Query.motd': 'greeting' } };
  expect(diff(gateway(MOTD, settings), gateway(MOTD, settings))).toEqual({
    widens: false,
    gains: [],
    losses: [],
  });
});
