import { parseConstValue, print } from 'graphql';
import { z } from 'zod';
import { SetupError } from '../../errors/setup-error';

const name = z.string().regex(/^[A-Za-z_]\w*$/, 'Expected a GraphQL name');
const text = z.string().nullish();
const named = z.object({ name });
const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);

/** A reference to a type, read as SDL writes it: `[Note!]`. */
const reference: z.ZodType<string> = z.lazy(() =>
  z.union(
    [
      z.object({ kind: z.literal('LIST'), ofType: reference }).transform((it) => `[${it.ofType}]`),
      z
        .object({ kind: z.literal('NON_NULL'), ofType: reference })
        .transform((it) => `${it.ofType}!`),
      named.transform((it) => it.name),
    ],
    'Expected a type with a GraphQL name',
  ),
);
const member = named.extend({
  description: text,
  isDeprecated: z.boolean().nullish(),
  deprecationReason: text,
});
const input = member.extend({ type: reference, defaultValue: text });
const type = named.extend({
  kind: z.enum(['SCALAR', 'OBJECT', 'INTERFACE', 'UNION', 'ENUM', 'INPUT_OBJECT']),
  description: text,
  specifiedByURL: text,
  // As graphql 15 spells it.
  specifiedByUrl: text,
  isOneOf: z.boolean().nullish(),
  fields: listOf(member.extend({ type: reference, args: listOf(input) })),
  inputFields: listOf(input),
  enumValues: listOf(member),
  interfaces: listOf(named),
  possibleTypes: listOf(named),
});
const schema = z.object({
  description: text,
  queryType: named,
  mutationType: named.nullish(),
  subscriptionType: named.nullish(),
  types: z.array(type),
  directives: listOf(
    named.extend({
      description: text,
      isRepeatable: z.boolean().nullish(),
      locations: z.array(name),
      args: listOf(input),
    }),
  ),
});

export type Introspection = z.output<typeof schema>;

/** Takes an answer with or without its `data`. `source` starts the message of a fault. */
export function readIntrospection(json: unknown, source: string): Introspection {
  const data = z.object({ data: z.unknown() }).safeParse(json).data?.data ?? json;
  const { data: read, error } = z.object({ __schema: schema }).safeParse(data);
  if (read) return read.__schema;
  const [{ path, message } = { path: [], message: '' }] = error.issues;
  const fault = path.length > 1 ? `${path.join('.')}: ${message}.` : 'It has no "__schema".';
  throw new SetupError(`${source} is not the result of an introspection query. ${fault}`);
}

/** SDL, written from the result's own text: `buildClientSchema` rounds and drops default values. */
export function toSdl(result: Introspection, notes: string[]): string {
  const describe = (description?: string | null): string =>
    description == null ? '' : JSON.stringify(description);
  const within = (open: string, items: readonly string[], close = '', separator = ' '): string =>
    items.length > 0 ? open + items.join(separator) + close : '';

  function writeMember(it: z.output<typeof member>, rest = ''): string {
    const reason =
      it.deprecationReason == null ? '' : `(reason: ${describe(it.deprecationReason)})`;
    const deprecation = it.isDeprecated || reason ? `@deprecated${reason}` : '';
    return `${describe(it.description)} ${it.name}${rest} ${deprecation}`;
  }

  function writeInputs(inputs: readonly z.output<typeof input>[], holder: string): string[] {
    return inputs.map((it) => {
      try {
        const value = it.defaultValue == null ? '' : `= ${print(parseConstValue(it.defaultValue))}`;
        return writeMember(it, `: ${it.type} ${value}`);
      } catch {
        notes.push(`The default of "${it.name}" in ${holder} is not GraphQL, and is left out.`);
        return writeMember(it, `: ${it.type}`);
      }
    });
  }

  function writeType(it: z.output<typeof type>): string {
    const names = (types: readonly { name: string }[]): string[] => types.map((t) => t.name);
    const url = it.specifiedByURL ?? it.specifiedByUrl;
    switch (it.kind) {
      case 'SCALAR':
        return `scalar ${it.name} ${url ? `@specifiedBy(url: ${describe(url)})` : ''}`;
      case 'UNION':
        return `union ${it.name} ${within('=', names(it.possibleTypes), '', '|')}`;
      case 'ENUM': {
        const values = it.enumValues.map((value) => writeMember(value));
        return `enum ${it.name} ${within('{', values, '}')}`;
      }
      case 'INPUT_OBJECT': {
        const fields = writeInputs(it.inputFields, it.name);
        return `input ${it.name} ${it.isOneOf ? '@oneOf' : ''} ${within('{', fields, '}')}`;
      }
      default: {
        const fields = it.fields.map((field) => {
          const args = within('(', writeInputs(field.args, `${it.name}.${field.name}`), ')');
          return writeMember(field, `${args}: ${field.type}`);
        });
        const head = `${it.kind === 'OBJECT' ? 'type' : 'interface'} ${it.name}`;
        return `${head} ${within('implements ', names(it.interfaces), '', '&')} ${within('{', fields, '}')}`;
      }
    }
  }

  const roots = (['query', 'mutation', 'subscription'] as const).flatMap((operation) => {
    const root = result[`${operation}Type`];
    return root ? `${operation}: ${root.name}` : [];
  });
  return [
    `${describe(result.description)} schema { ${roots.join(' ')} }`,
    ...result.directives.map((it) => {
      const args = within('(', writeInputs(it.args, `@${it.name}`), ')');
      const places = `${it.isRepeatable ? 'repeatable' : ''} on ${it.locations.join('|')}`;
      return `${describe(it.description)} directive @${it.name}${args} ${places}`;
    }),
    ...result.types.map((it) => `${describe(it.description)} ${writeType(it)}`),
  ].join('\n');
}
