import { Kind, visit, type DocumentNode } from 'graphql';

/**
 * Validation compares each pair of fields with the same response name, and each pair of
 * fragments, once more for every inline fragment around them. This bounds how many that makes.
 */
export function countComparisons(document: DocumentNode): number {
  const uses = new Map<string, number>();
  let passes = 1;
  const use = (name: string): void => {
    uses.set(name, (uses.get(name) ?? 0) + Math.sqrt(passes));
  };
  visit(document, {
    [Kind.FIELD]: ({ alias, name }) => use((alias ?? name).value),
    [Kind.FRAGMENT_SPREAD]: () => use('...'),
    [Kind.INLINE_FRAGMENT]: {
      enter() {
        use('... on');
        passes++;
      },
      leave() {
        passes--;
      },
    },
  });
  return [...uses.values()].reduce((sum, count) => sum + (count * (count - 1)) / 2, 0);
}
