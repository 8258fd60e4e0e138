import {
  __InputValue,
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  Kind,
  print,
  valueFromAST,
  valueFromASTUntyped,
  type ConstValueNode,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  type ValueNode,
} from 'graphql';
import { toNumber } from '../../json';
import type { Upstream } from '../upstream';

type Input = GraphQLArgument | GraphQLInputField;

/** The defaults that graphql-js cannot print from their values: an object, or an exact number. */
const shownAsWritten = new WeakSet<ConstValueNode>();

// All schemas share this resolver, and none can be given its own. Other defaults pass through.
const shownDefault = __InputValue.getFields().defaultValue;
if (shownDefault) {
  const { resolve } = shownDefault;
  shownDefault.resolve = (input: Input, ...rest) => {
    const written = input.astNode?.defaultValue;
    return written && shownAsWritten.has(written) ? print(written) : resolve?.(input, ...rest);
  };
}

export function keepsDigits(type: GraphQLType | undefined): boolean {
  return isScalarType(type) && type.extensions.keepsDigits === true;
}

/** Has the upstreams' own scalars read numbers exactly. It changes a schema that was just built. */
export function makeScalarsExact(schema: GraphQLSchema, upstreams: readonly Upstream[]): void {
  const types = Object.values(schema.getTypeMap());
  for (const type of types.filter(isScalarType)) {
    if (!upstreams.some(({ origins }) => origins.has(type.name))) continue;
    type.extensions = { ...type.extensions, keepsDigits: true };
    type.parseLiteral = readLiteral;
  }

  // The defaults were read as the schema was built. An object's takes in those of its fields.
  const visited = new Set<GraphQLNamedType>();
  const readDefault = (input: Input): void => {
    readDefaultsOf(getNamedType(input.type));
    const written = input.astNode?.defaultValue;
    if (!written) return;
    input.defaultValue = valueFromAST(written, input.type);
    if (isUnprintable(input.defaultValue, input.type)) shownAsWritten.add(written);
  };
  const readDefaultsOf = (type: GraphQLNamedType): void => {
    if (visited.has(type)) return;
    visited.add(type);
    if (isInputObjectType(type)) Object.values(type.getFields()).forEach(readDefault);
    if (!isObjectType(type) && !isInterfaceType(type)) return;
    for (const { args } of Object.values(type.getFields())) args.forEach(readDefault);
  };
  types.forEach(readDefaultsOf);
  for (const { args } of schema.getDirectives()) args.forEach(readDefault);
}

function readLiteral(
  node: ValueNode,
  variables?: Readonly<Record<string, unknown>> | null,
): unknown {
  switch (node.kind) {
    case Kind.INT:
    case Kind.FLOAT:
      return toNumber(node.value);
    case Kind.LIST:
      return node.values.map((item) => readLiteral(item, variables));
    case Kind.OBJECT:
      return Object.fromEntries(
        node.fields.map(({ name, value }) => [name.value, readLiteral(value, variables)]),
      );
    default:
      return valueFromASTUntyped(node, variables);
  }
}

function isUnprintable(value: unknown, declared: GraphQLType): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const type = getNamedType(declared);
  if (!isInputObjectType(type)) return keepsDigits(type);
  if (Array.isArray(value)) return value.some((item) => isUnprintable(item, type));
  return Object.entries(value).some(([key, item]) => {
    const field = type.getFields()[key];
    return field !== undefined && isUnprintable(item, field.type);
  });
}
