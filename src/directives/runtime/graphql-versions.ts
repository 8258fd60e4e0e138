import {
  getArgumentValues,
  isRequiredArgument,
  Kind,
  versionInfo,
  type FieldNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLResolveInfo,
} from 'graphql';

// What graphql 16 and 17 keep in different places.

type Variables = GraphQLResolveInfo['variableValues'];

/** Goes by the version and not by the shape, since a client may call a variable `$coerced`. */
export function variablesOf({ variableValues }: GraphQLResolveInfo): Variables {
  /* istanbul ignore next: coverage is measured on graphql 16 */
  return versionInfo.major >= 17 ? (variableValues.coerced as Variables) : variableValues;
}

const WITHOUT_ARGUMENTS: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '_' } };
const defaults = new WeakMap<GraphQLArgument, unknown>();

/** What a resolver gets for an argument or an input field that is left out. */
export function defaultOf(input: GraphQLArgument): unknown {
  if (!defaults.has(input)) {
    // graphql 17 keeps a default uncoerced, and this is the one way to its value that both export.
    const field = { args: [input] } as unknown as GraphQLField<unknown, unknown>;
    const values = isRequiredArgument(input) ? {} : getArgumentValues(field, WITHOUT_ARGUMENTS);
    defaults.set(input, Object.hasOwn(values, input.name) ? values[input.name] : undefined);
  }
  return defaults.get(input);
}
