import {
  getNullableType,
  isInputObjectType,
  isListType,
  Kind,
  type ArgumentNode,
  type GraphQLArgument,
  type GraphQLInputType,
  type GraphQLResolveInfo,
  type ObjectFieldNode,
  type ValueNode,
} from 'graphql';
import type { FieldPlan, Guard } from '../plan';
import { defaultOf, variablesOf } from './graphql-versions';
import { readKeys } from './ids';
import { isSameValue } from './same-value';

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
    return Object.hasOwn(variablesOf(info), node.name.value);
  }

  function visitInputs(
    prefix: string,
    inputs: readonly GraphQLArgument[],
    values: unknown,
    written: readonly (ArgumentNode | ObjectFieldNode)[] = [],
  ): void {
    for (const input of inputs) {
      const { name, type } = input;
      const value = readOwn(values, name);
      const node = written.find((candidate) => candidate.name.value === name)?.value;
      if (value === undefined || (!isWritten(node) && isSameValue(value, defaultOf(input))))
        continue;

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
