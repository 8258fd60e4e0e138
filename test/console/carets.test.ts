import { moveCarets } from '../../src/console/rooms/code/carets';

test('a caret stays with its text, and before what is inserted at its place', () => {
  expect(moveCarets('one two', '😀 one and two!', [0, 2, 6, 7])).toEqual([0, 5, 13, 14]);
});

test('a caret keeps its side of a rewrite that is too large to compare', () => {
  expect(moveCarets(`(${'a'.repeat(2000)})`, `(${'b'.repeat(2000)})`, [1, 2002])).toEqual([
    1, 2002,
  ]);
});
