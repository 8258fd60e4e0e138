import { Kind, visit, type DocumentNode, type FieldNode } from 'graphql';

/** Arguments are compared by printing them, which takes far longer than comparing names. */
const COMPARISONS_PER_TOKEN = 3;
const CHARACTERS_PER_COMPARISON = 100;

/**
 * Validation compares each pair of fields with the same response name, and each pair of
 * fragments, once more for every inline fragment around them. This bounds how many that makes.
 */
export function countComparisons(document: DocumentNode): number {
  const groups = new Map<string, { uses: number; weight: number }>();
  let passes = 1;
  const use = (name: string, argumentsWeight = 0): void => {
    const { uses, weight } = groups.get(name) ?? { uses: 0, weight: 0 };
    const share = Math.sqrt(passes);
    // Each field of a pair pays for half of their comparison, and for its own arguments.
    groups.set(name, { uses: uses + share, weight: weight + share * (0.5 + argumentsWeight) });
  };
  visit(document, {
    [Kind.FIELD]: (field) => use((field.alias ?? field.name).value, weighArguments(field)),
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
  return [...groups.values()].reduce((sum, { uses, weight }) => sum + (uses - 1) * weight, 0);
}

function weighArguments(field: FieldNode): number {
  let weight = 0;
  for (const { loc } of field.arguments ?? []) {
    if (!loc) continue;
    weight += (loc.end - loc.start) / CHARACTERS_PER_COMPARISON;
    for (let token = loc.startToken; token !== loc.endToken && token.next; token = token.next) {
      weight += COMPARISONS_PER_TOKEN;
    }
  }
  return weight;
}
