import type { AccessMatrixQuery } from '../generated';

export type Table = NonNullable<AccessMatrixQuery['accessMatrix']>[number];

/** The rows whose name or capabilities hold every word, in any case. */
export function rowsMatching({ rows }: Table, search: string): Table['rows'] {
  const words = search.toLowerCase().split(/\s+/);
  return rows.filter(({ name, capabilities }) => {
    const text = [name, ...capabilities].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
