import { isDeepStrictEqual } from 'node:util';
import {
  getNullableType,
  isInputObjectType,
  isListType,
  Kind,
  type ArgumentNode,
  type GraphQLInputType,
  type GraphQLResolveInfo,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import type { FieldPlan, Guard } from '../plan';
import { readKeys } from './ids';

interface Input {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly defaultValue: unknown;
}

/**
 * The guards of the arguments and input fields that the client sent. The walk follows the values
 * that the resolver will get; the query's text only tells a written default from an implied one.
 */
export function guardsOfSentInputs(
  { field, inputGuards }: FieldPlan,
  args: unknown,
  info: GraphQLResolveInfo,
): Guard[] {
  const found = new Set<Guard>();

  function isWritten(node: ValueNode | undefined): boolean {
    if (node?.kind !== Kind.VARIABLE) return node !== undefined;
    return Object.hasOwn(info.variableValues, node.name.value);
  }

  function visitInputs(
    prefix: string,
    inputs: readonly Input[],
    values: unknown,
    written: readonly (ArgumentNode | ObjectFieldNode)[] = [],
  ): void {
    for (const { name, type, defaultValue } of inputs) {
      const value = readOwn(values, name);
      const node = written.find((candidate) => candidate.name.value === name)?.value;
      if (value === undefined || (!isWritten(node) && isSame(value, defaultValue))) continue;

      for (const guard of inputGuards.get(prefix + name) ?? []) {
        found.add(guard.id?.from === 'input' ? { ...guard, id: { ...guard.id, value } } : guard);
      }
      visitValue(type, value, node);
    }
  }

  function visitValue(declared: GraphQLInputType, value: unknown, node?: ValueNode): void {
    const type = getNullableType(declared);
    if (isListType(type) && Array.isArray(value)) {
      // A single value may be written in place of a list of one.
      const nodes = node?.kind === Kind.LIST ? node.values : [node];
      value.forEach((item, index) => visitValue(type.ofType, item, nodes[index]));
    } else if (isInputObjectType(type)) {
      const written = node?.kind === Kind.OBJECT ? node.fields : [];
      visitInputs(`${type.name}.`, Object.values(type.getFields()), value, written);
    }
  }

  visitInputs('', field.args, args, info.fieldNodes[0]?.arguments);
  return [...found];
}

function readOwn(values: unknown, name: string): unknown {
  return values != null && Object.hasOwn(values, name) ? readKeys(values, [name]) : undefined;
}

/** Deep equality, blind to the prototypes in which literals and variables differ. */
function isSame(a: unknown, b: unknown): boolean {
  if (!isContainer(a) || !isContainer(b)) return isDeepStrictEqual(a, b);
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(readOwn(a, key), readOwn(b, key)))
  );
}

function isContainer(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}
