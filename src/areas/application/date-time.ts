import { GraphQLError, GraphQLScalarType } from 'graphql';
import { z } from 'zod';

const IsoDateTime = z.iso.datetime({ offset: true });

export const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  // A scalar's resolver replaces the description that the SDL gave it.
  description: 'An instant, as an ISO 8601 string such as `2026-01-31T09:30:00.000Z`.',
  serialize(value) {
    if (value instanceof Date) return value.toISOString();
    throw new TypeError('A DateTime must be a Date.');
  },
  parseValue(value) {
    const { data } = IsoDateTime.safeParse(value);
    if (data) return new Date(data);
    throw new GraphQLError('A DateTime is a string such as "2026-01-31T09:30:00Z".');
  },
});
