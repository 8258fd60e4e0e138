import fc from 'fast-check';
import { merge, moveCarets } from '../../src/console/rooms/code/merge';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁'), maxLength: 30 });
const SEEDED = { seed: 7, numRuns: 500 };

test.each([
  ['edits in different places', 'one two', 'one, two', 'one two!', 'one, two!'],
  ['an edit between two of theirs', 'a b c', 'a bee c', '(a b c)', '(a bee c)'],
  ['text at the same place, mine first', 'x', 'x mine', 'x theirs', 'x mine theirs'],
  ['my text inside what they deleted', 'keep [gone]', 'keep [goXne]', 'keep ', 'keep X'],
  ['one deletion made by both', 'abc', 'ac', 'ac', 'ac'],
  ['characters that share a half', '😀', '😁', '😀😂', '😁😂'],
])('a merge holds %s', (_case, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toBe(merged);
});

test('an edit merged with none is that edit', () => {
  fc.assert(
    fc.property(text, text, (base, mine) => merge(base, mine, base) === mine),
    SEEDED,
  );
});

test('whatever the other does, a new word survives whole', () => {
  fc.assert(
    fc.property(text, text, text, (before, after, theirs) => {
      expect(merge(before + after, `${before}WORD${after}`, theirs)).toContain('WORD');
      expect(merge(before + after, theirs, `${before}WORD${after}`)).toContain('WORD');
    }),
    SEEDED,
  );
});

test('a rewrite too large to compare keeps the other edit too', () => {
  const base = 'a'.repeat(2000);

  expect(merge(base, 'b'.repeat(2000), `${base}!`)).toBe(`${'b'.repeat(2000)}!`);
});

test('a caret stays with its text, and before what is inserted at its place', () => {
  expect(moveCarets('one two', '😀 one and two!', [0, 2, 6, 7])).toEqual([0, 5, 13, 14]);
});
