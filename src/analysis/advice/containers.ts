import { getRootTypes } from '@graphql-tools/utils';
import {
  getNullableType,
  isListType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';

const CONTAINER = /(Connection|Edge|Page|List|Collection|Results?|_aggregate|_response)$/;
const CONTENT = /^(nodes?|edges|items|results|records|returning|data)$/;

export function isList(type: GraphQLOutputType): boolean {
  return isListType(getNullableType(type));
}

/** What a connection, an edge or a page holds. Any other type holds nothing. */
export function contentsOf(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  around: readonly GraphQLObjectType[] = [],
): GraphQLObjectType[] {
  const fields = type.getFields();
  if ('id' in fields || around.includes(type) || getRootTypes(schema).has(type)) return [];
  const named = Object.values(fields).filter(({ name }) => CONTENT.test(name));
  const lists = Object.values(fields).filter((field) => isList(field.type));
  const holders = named.length === 0 && CONTAINER.test(type.name) ? lists : named;
  return [...new Set(holders.flatMap((field) => itemsOf(schema, field.type, [...around, type])))];
}

/** The objects that a field is about, with the containers around them taken off. */
export function itemsOf(
  schema: GraphQLSchema,
  type: GraphQLOutputType,
  around: readonly GraphQLObjectType[] = [],
): GraphQLObjectType[] {
  return objectTypesOf(schema, type).flatMap((object) => {
    const contents = contentsOf(schema, object, around);
    return contents.length > 0 ? contents : object;
  });
}
