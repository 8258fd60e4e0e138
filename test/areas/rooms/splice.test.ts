import fc from 'fast-check';
import { spliceBetween } from '../../../src/areas/rooms/splice';
import { applySplice } from '../interviews/recordings/support';

// Among the last three, one pair shares its first code unit, and one its second.
const text = fc.string({ unit: fc.constantFrom('a', 'b', '\u{1f600}', '\u{1f601}', '\u{1fa00}') });

test('a splice turns one text into the other, and cuts no character in two', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const splice = spliceBetween(before, after);
      expect(applySplice(before, splice)).toBe(after);
      expect(splice.insert.isWellFormed()).toBe(true);
      expect(before.slice(0, splice.offset).isWellFormed()).toBe(true);
      expect(Math.min(splice.offset, splice.deleteCount)).toBeGreaterThanOrEqual(0);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a splice holds no more than was typed', () => {
  fc.assert(
    fc.property(text, text, text, text, (head, deleted, typed, tail) => {
      const { insert } = spliceBetween(head + deleted + tail, head + typed + tail);
      expect(insert.length).toBeLessThanOrEqual(typed.length);
    }),
    { seed: 4, numRuns: 2000 },
  );
});
