import { diff } from './diff';

// Texts are split by code point, so that no merge cuts a character in two.

/** Both edits of `base` in one text: all that either has added, less all that either has deleted. */
export function merge(base: string, mine: string, theirs: string): string {
  if (mine === base) return theirs;
  const characters = [...base];
  // Mine go first at the same place, and so stay beside what I typed before.
  const sides = [diff(characters, [...mine]), diff(characters, [...theirs])];
  return [...characters, '']
    .map((character, index) => {
      const added = sides.map(({ inserted }) => inserted.get(index) ?? '').join('');
      return sides.some(({ deleted }) => deleted.has(index)) ? added : added + character;
    })
    .join('');
}

/** Where carets in `old` belong in `next`. One stays before what is inserted at its place. */
export function moveCarets(old: string, next: string, carets: readonly number[]): number[] {
  const characters = [...old];
  const { deleted, inserted } = diff(characters, [...next]);
  return carets.map((caret) =>
    [...old.slice(0, caret)].reduce((moved, character, index) => {
      const kept = deleted.has(index) ? '' : character;
      return moved + (inserted.get(index) ?? '').length + kept.length;
    }, 0),
  );
}
