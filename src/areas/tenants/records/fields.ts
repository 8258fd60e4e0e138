import { z } from 'zod';
import type { EntityFieldInput } from '../generated';
import { badInput, line, readInput } from '../../input';
import type { EntityType, Field } from './entities';

const MAX_FIELDS = 50;
const MAX_REMOVED_FIELDS = 200;
const MAX_OPTIONS = 100;

const SYSTEM_FIELDS = new Set(['id', 'tenantid', 'createdat', 'updatedat', 'role', 'isactive']);

/** In any spelling, so that nothing downstream can take `tenant_id` for the real one. */
export function refuseSystemField(name: string): void {
  if (!SYSTEM_FIELDS.has(name.toLowerCase().replace(/[\s_-]/g, ''))) return;
  throw badInput(name, 'is a system field, which no input may set', 'SYSTEM_FIELD');
}

export function fieldNamed(fields: readonly Field[], name: string): Field {
  const field = fields.find((candidate) => candidate.name === name);
  if (field) return field;
  throw badInput(name.slice(0, 100), 'is not a field of this entity type', 'UNKNOWN_FIELD');
}

const DEFINITIONS = {
  fields: z
    .array(
      z.object({
        // No request body may have this key, so such a field could never be written.
        name: line(64).refine((name) => name !== '__proto__', 'must not be "__proto__"'),
        type: z.custom<Field['type']>(),
        isRequired: z.boolean(),
        options: z
          .array(line(100))
          .max(MAX_OPTIONS, `must have at most ${MAX_OPTIONS} options`)
          .refine((options) => new Set(options).size === options.length, 'must not repeat one')
          .nullish(),
        renamedFrom: z.string().nullish(),
      }),
    )
    .min(1, 'must not be empty')
    .max(MAX_FIELDS, `must have at most ${MAX_FIELDS} fields`),
};

type Layout = Pick<EntityType, 'fields' | 'removedFields'>;

/** The layout that a new list of fields makes of the one before. Every key stays in it. */
export function layOutFields(inputs: readonly EntityFieldInput[], before: Layout): Layout {
  const definitions = readInput(DEFINITIONS, { fields: inputs }).fields;
  const unclaimed = new Set([...before.fields, ...before.removedFields]);
  let keysMade = unclaimed.size;

  // Renames claim their fields first, so that two can swap names, or a new one take an old name.
  const renamed = definitions.map(({ renamedFrom }) => {
    if (renamedFrom == null) return undefined;
    const field = fieldNamed([...before.fields, ...before.removedFields], renamedFrom);
    if (!unclaimed.delete(field)) throw badInput(renamedFrom, 'cannot be renamed twice');
    return field;
  });

  const fields = definitions.map(({ name, type, isRequired, options }, index): Field => {
    refuseSystemField(name);
    if (definitions.findIndex((other) => other.name === name) < index) {
      throw badInput(name, 'is the name of two fields');
    }
    if ((type === 'SELECT') !== Boolean(options?.length)) {
      throw badInput(name, type === 'SELECT' ? 'needs options' : 'takes options only as a SELECT');
    }
    const earlier = renamed[index] ?? [...unclaimed].find((field) => field.name === name);
    if (earlier) unclaimed.delete(earlier);
    return {
      key: earlier?.key ?? `f${++keysMade}`,
      name,
      type,
      isRequired,
      options: options ?? [],
    };
  });

  if (unclaimed.size > MAX_REMOVED_FIELDS) {
    throw badInput('fields', `must leave at most ${MAX_REMOVED_FIELDS} removed fields in all`);
  }
  return { fields, removedFields: [...unclaimed] };
}
