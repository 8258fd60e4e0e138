import { diff } from './diff';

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
