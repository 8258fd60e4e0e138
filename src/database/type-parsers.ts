import { TypeOverrides, types } from 'pg';

const { TIMESTAMPTZ } = types.builtins;
/** What `Date` reads as PostgreSQL means it: no early year, no era, no seconds in the offset. */
const ORDINARY_TIME = /^2\d{3}-\d\d-\d\d [\d:.]+[+-]\d\d(:\d\d)?$/;

// pg leaves it untyped.
const parseAnyTime = types.getTypeParser(TIMESTAMPTZ) as (text: string) => unknown;

/** pg's own, but for times, whose parsing is a good part of the cost of a long list. */
export const typeParsers = new TypeOverrides();
typeParsers.setTypeParser(TIMESTAMPTZ, (text) =>
  ORDINARY_TIME.test(text) ? new Date(text) : parseAnyTime(text),
);
