import {
  getNullableType,
  isInputObjectType,
  isListType,
  typeFromAST,
  type GraphQLType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { ExactNumber } from '../json';
import { isFields } from './calls/result';
import { keepsDigits } from './sdl/scalars';

type Values = Readonly<Record<string, unknown>>;

/** One request's variables, at each step. */
export interface VariableValues {
  /** As the client sent them, with an `ExactNumber` for each number that a double would change. */
  readonly sent: Values;
  /** As graphql-js can read them. The same object as `sent`, if that holds no such number. */
  readonly coercible: Values;
  readonly coerced: Values;
}

/** An upstream's scalar keeps an exact number, an ID takes its digits, and all else a double. */
export function toCoercible(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  sent: Values,
): Values {
  if (!holdsExactNumber(sent)) return sent;
  return mapLeaves(schema, operation, sent, sent, (value, _, type) => {
    if (keepsDigits(type)) return value;
    if (!(value instanceof ExactNumber) || String(type) !== 'ID') return rounded(value);
    if (value.isInteger) return value.text;
    // Left as it is, it is refused. Rounded, it would be another id.
    return Number.isSafeInteger(Number(value.text)) ? Number(value.text) : value;
  });
}

/** The coerced values, with each Float as the client spelt it. Undefined if none can differ. */
export function withSentDigits(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  { sent, coercible, coerced }: VariableValues,
): Values | undefined {
  if (sent === coercible) return undefined;
  return mapLeaves(schema, operation, coerced, sent, (value, original, type) =>
    original instanceof ExactNumber && String(type) === 'Float' ? original : value,
  );
}

/** Maps each value that its type does not go into. `map` also gets the one in its place in `sent`. */
function mapLeaves(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  values: Values,
  sent: Values,
  map: (value: unknown, sent: unknown, type: GraphQLType | undefined) => unknown,
): Values {
  function visit(value: unknown, original: unknown, declared?: GraphQLType): unknown {
    const type = getNullableType(declared);
    if (isListType(type)) {
      // A single value may stand for a list of one.
      if (!Array.isArray(value)) return visit(value, original, type.ofType);
      const originals = [original].flat();
      return value.map((item, index) => visit(item, originals[index], type.ofType));
    }
    if (!isInputObjectType(type) || !isFields(value)) return map(value, original, type);
    return visitEach(value, original, (key) => type.getFields()[key]?.type);
  }

  function visitEach(
    fields: Values,
    originals: unknown,
    typeOf: (key: string) => GraphQLType | undefined,
  ): Values {
    const entries = Object.entries(fields).map(([key, value]) => {
      return [key, visit(value, isFields(originals) ? originals[key] : undefined, typeOf(key))];
    });
    return Object.setPrototypeOf(Object.fromEntries(entries), null) as Values;
  }

  return visitEach(values, sent, (name) => {
    const node = variableDefinitions.find(({ variable }) => variable.name.value === name);
    return node && typeFromAST(schema, node.type);
  });
}

function holdsExactNumber(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof ExactNumber || Object.values(value).some(holdsExactNumber);
}

function rounded(value: unknown): unknown {
  if (value instanceof ExactNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map(rounded);
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rounded(item)]));
}
