import {
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  type GraphQLLeafType,
  type GraphQLOutputType,
} from 'graphql';
import { ExactNumber } from '../../json';

/** For a custom scalar. A few thousand levels overflow the stack as the response is written. */
const MAX_SCALAR_DEPTH = 256;

/** A field's type, in a form that is quick to check an answer against. */
export interface Shape {
  readonly type: GraphQLOutputType;
  readonly isNonNull: boolean;
  /** Set for a list. */
  readonly item: Shape | undefined;
  /** Set for a scalar or an enum. It gives undefined for a value that does not fit. */
  readonly accept: ((value: unknown) => unknown) | undefined;
}

const shapes = new WeakMap<GraphQLOutputType, Shape>();

export function shapeOf(type: GraphQLOutputType): Shape {
  const known = shapes.get(type);
  if (known) return known;
  const nullable = getNullableType(type);
  const shape = {
    type,
    isNonNull: isNonNullType(type),
    item: isListType(nullable) ? shapeOf(nullable.ofType) : undefined,
    accept: isLeafType(nullable) ? acceptorOf(nullable) : undefined,
  };
  shapes.set(type, shape);
  return shape;
}

function acceptorOf(type: GraphQLLeafType): (value: unknown) => unknown {
  if (isEnumType(type)) {
    return (value) => (typeof value === 'string' && type.getValue(value) ? value : undefined);
  }
  if (!isSpecifiedScalarType(type)) return (value) => (isJson(value) ? value : undefined);

  const convert = (value: unknown): unknown => {
    try {
      return type.serialize(value instanceof ExactNumber ? value.text : value);
    } catch {
      return undefined;
    }
  };
  switch (type.name) {
    case 'Int':
      // Some services put 64 bits into an Int, and their clients expect that.
      return (value) =>
        Number.isInteger(value) || (value instanceof ExactNumber && value.isInteger)
          ? value
          : convert(value);
    case 'Float':
      return (value) =>
        typeof value === 'number' || value instanceof ExactNumber ? value : convert(value);
    case 'Boolean':
      return (value) => (typeof value === 'boolean' ? value : convert(value));
    default:
      return (value) => (typeof value === 'string' ? value : convert(value));
  }
}

/** A function is what an object inherits under a key such as `constructor`. */
function isJson(value: unknown, levelsLeft = MAX_SCALAR_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (value instanceof ExactNumber) return true;
  return levelsLeft > 0 && Object.values(value).every((inner) => isJson(inner, levelsLeft - 1));
}
