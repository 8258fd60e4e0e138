import { isAtLeast } from '../../src';

test.each([
  ['EDITOR', true],
  ['ADMIN', true],
  ['ANALYST', false],
  ['OWNER', false],
  [null, false],
])('that %s ranks as high as EDITOR is %s', (role, expected) => {
  expect(isAtLeast(role, 'EDITOR')).toBe(expected);
});

test('a minimum that is no role is an error', () => {
  expect(() => isAtLeast('ADMIN', 'OWNER')).toThrow('but got "OWNER"');
});
