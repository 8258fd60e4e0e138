import { CheckError, createAuthorizer } from '../../src';
import { compilePolicy } from '../../src/policy/compile';

function problemsOf(start) {
  try {
    start();
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(CheckError);
    return error.problems;
  }
}
const mistakesIn = (policy) => problemsOf(() => createAuthorizer({ policy, actor: () => null }));
const roles = (definition) => ({ platform: { roles: definition } });

test.each([
  [{ scope: {} }, 'scope: Unknown key "scope". Did you mean "scopes"?'],
  [{ platform: { xyz: [] } }, 'platform.xyz: Unknown key "xyz". Expected "roles".'],
  [{ platform: { owner: [] } }, 'platform.owner: Unknown key "owner".'],
  [{ scopes: ['room'] }, 'scopes: Expected a mapping, but got a list of 1.'],
  [{ scopes: { room: 'yes' } }, 'scopes.room: Expected a mapping, but got "yes".'],
  [{ scopes: { platform: {} } }, 'scopes.platform: The platform is no scope.'],
  [{ scopes: { 'chat-room': {} } }, 'scopes.chat-room: A scope names a directive'],
  [roles({ A: 'read' }), 'platform.roles.A: Expected a list of names, but got "read".'],
  [
    roles({ A: ['read write'] }),
    'A.0: Expected a name without spaces or commas, but got "read write".',
  ],
  [
    roles({ A: [{ room: 'create' }] }),
    'A.0: Expected a name without spaces or commas, but got an object.',
  ],
  [roles({ A: ['read', 'read'] }), 'A.1: "read" is listed twice.'],
  [roles({ A: { grant: [] } }), 'Did you mean "grants"?'],
  [roles({ A: { rank: -1 } }), 'A.rank: Expected a whole number from 0 up, but got -1.'],
  [roles({ A: { rank: 1.5 } }), 'but got 1.5.'],
  [roles({ A: { rank: '1' } }), 'but got "1".'],
  [
    roles({ USER: [], A: { inherits: 'USR' } }),
    'no role "USR" in this scope. Did you mean "USER"?',
  ],
  [roles({ A: { inherits: 'A' } }), 'cycle: A → A.'],
  [
    roles({ A: { inherits: 'B' }, B: { inherits: 'C' }, C: { inherits: 'B' } }),
    'cycle: B → C → B.',
  ],
])('%j is refused: %s', (policy, message) => {
  expect(mistakesIn(policy)).toMatchObject([
    { severity: 'error', code: 'INVALID_POLICY', message: expect.stringContaining(message) },
  ]);
});

test('all mistakes come at once, each at the place of its path', () => {
  const placeOf = (path) => ({ file: 'policy.yml', line: path.length });
  const problems = problemsOf(() => compilePolicy({ ...roles({ A: [1] }), extra: 1 }, placeOf));
  expect(problems.map(({ place }) => place.line)).toEqual([1, 4]);
});

test('a file that holds no mapping is refused as a whole', () => {
  expect(() => compilePolicy('text')).toThrow('policy: Expected a mapping, but got "text".');
});
