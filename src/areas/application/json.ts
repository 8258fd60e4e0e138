import { GraphQLError, GraphQLScalarType } from 'graphql';

const MAX_DEPTH = 32;

/** graphql-js reads a literal, with the variables inside it, and hands it to `parseValue` too. */
export const Json = new GraphQLScalarType({
  name: 'JSON',
  // A scalar's resolver replaces the description that the SDL gave it.
  description: 'Any JSON value, written as a literal or sent in a variable.',
  parseValue: (value) => toStorable(value, MAX_DEPTH),
});

/** A plain copy that `jsonb` stores unchanged. An unset variable counts as left out. */
function toStorable(value: unknown, depthLeft: number): unknown {
  if (typeof value === 'string') return checkText(value);
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new GraphQLError('A number in a JSON value must be finite.');
  }
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Date) return value.toISOString();
  if (depthLeft === 0) {
    throw new GraphQLError(`A JSON value must be at most ${MAX_DEPTH} levels deep.`);
  }
  if (Array.isArray(value)) return value.map((item) => toStorable(item, depthLeft - 1));
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => [checkText(key), toStorable(item, depthLeft - 1)]),
  );
}

function checkText(text: string): string {
  if (text.isWellFormed() && !text.includes('\0')) return text;
  throw new GraphQLError(
    'A JSON value must not contain a NUL character or half of a surrogate pair.',
  );
}
