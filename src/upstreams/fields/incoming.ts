import {
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLCompositeType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import { readKeys, readOwnParent, type ParentReader } from '../../directives/runtime/ids';
import { UsherError } from '../../errors/usher-error';
import { isFields } from '../calls/result';
import type { Upstream } from '../upstream';
import { unavailable, withoutMessage } from './errors';
import type { Guards } from './outgoing';
import { idAlias, TYPE_ALIAS } from './reserved-aliases';

/** Holds the type of an object from an upstream. No JSON can have such a key. */
const UPSTREAM_TYPE = Symbol('upstream type');

/** For a custom scalar. A few thousand levels overflow the stack as the response is written. */
const MAX_SCALAR_DEPTH = 256;

/** The other keys of an upstream's object are the client's aliases, so no guard may read them. */
export const readParent: ParentReader = (parent, keys) => {
  const typeName = readKeys(parent, [UPSTREAM_TYPE]);
  if (typeof typeName !== 'string') return readOwnParent(parent, keys);
  const [first = '', ...rest] = keys;
  return readKeys(parent, [idAlias(typeName, first), ...rest]);
};

/** Checks what an upstream sent for a field against that field's type, and marks its objects. */
export class Incoming {
  private readonly exposedNames: ReadonlyMap<string, string>;

  constructor(
    upstream: Upstream,
    private readonly guards: Guards,
    private readonly onGarbled: (cause: Error, info: GraphQLResolveInfo) => void,
  ) {
    this.exposedNames = new Map(Object.entries(upstream.config.rename));
  }

  /** The value to resolve the field to, with an error in the place of each part that is unfit. */
  accept(value: unknown, info: GraphQLResolveInfo, type = info.returnType): unknown {
    if (value instanceof UsherError) {
      return this.mayBeAboutDeniedObject(info, type) ? withoutMessage(value) : value;
    }
    if (value === null && !isNonNullType(type)) return null;
    const accepted = value == null ? undefined : this.acceptPresent(value, info, type);
    if (accepted !== undefined) return accepted;

    const field = `${info.parentType.name}.${info.fieldName}`;
    this.onGarbled(new Error(`Its value for ${field} is no ${String(type)}.`), info);
    return unavailable();
  }

  private acceptPresent(
    value: unknown,
    info: GraphQLResolveInfo,
    declared: GraphQLOutputType,
  ): unknown {
    const type = getNullableType(declared);
    if (isListType(type)) {
      return Array.isArray(value)
        ? value.map((item) => this.accept(item, info, type.ofType))
        : undefined;
    }
    if (isLeafType(type)) {
      if (isTooDeep(value)) return undefined;
      try {
        return type.serialize(value);
      } catch {
        return undefined;
      }
    }
    if (!isFields(value)) return undefined;
    const name = this.typeNameOf(value[TYPE_ALIAS], type, info.schema);
    return name && Object.assign(value, { __typename: name, [UPSTREAM_TYPE]: name });
  }

  private typeNameOf(
    sent: unknown,
    type: GraphQLCompositeType,
    schema: GraphQLSchema,
  ): string | undefined {
    if (!isAbstractType(type)) return type.name;
    if (typeof sent !== 'string') return undefined;
    const found = schema.getType(this.exposedNames.get(sent) ?? sent);
    return isObjectType(found) && schema.isSubType(type, found) ? found.name : undefined;
  }

  /** An object that failed has no ids to decide its type's guards by, unless its field had one. */
  private mayBeAboutDeniedObject(
    { schema, parentType, fieldName, returnType }: GraphQLResolveInfo,
    position: GraphQLOutputType,
  ): boolean {
    const field = this.guards.get(parentType.name)?.fields.get(fieldName);
    if (position === returnType && field?.guards.some(({ id }) => id?.from === 'args'))
      return false;
    return objectTypesOf(schema, returnType).some(
      ({ name }) => this.guards.get(name)?.guards.length,
    );
  }
}

function isTooDeep(value: unknown, levelsLeft = MAX_SCALAR_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((inner) => isTooDeep(inner, levelsLeft - 1));
}
