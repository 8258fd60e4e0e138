import {
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  GraphQLUnionType,
  version,
} from 'graphql';
import { describeValue, didYouMean } from '../errors/wording';
import type { Policy } from '../policy/policy';
import type { AuthorizerOptions } from './options';

const KINDS: Readonly<Record<keyof AuthorizerOptions<unknown>, string>> = {
  policy: 'object',
  actor: 'function',
  memberships: 'object',
  objects: 'object',
  sql: 'object',
  locators: 'object',
  defaults: 'object',
  directives: 'object',
  omitDenied: 'boolean',
  describe: 'boolean',
  onDecision: 'function',
  onError: 'function',
  onWarning: 'function',
  watch: 'function',
};

/** Catches the misuse that JavaScript callers get no compiler's help with. */
export function checkOptions(options: unknown): void {
  expectKind('the options', options, 'object');
  const given = new Map<string, unknown>(Object.entries(options as object));
  expectKnownKeys('option', given.keys(), Object.keys(KINDS));
  for (const [name, kind] of Object.entries(KINDS)) {
    const isRequired = name === 'policy' || name === 'actor';
    if (isRequired || given.get(name) !== undefined) expectKind(`"${name}"`, given.get(name), kind);
  }
}

export function checkLoaderOptions<Context>(
  options: AuthorizerOptions<Context>,
  policy: Policy,
): void {
  for (const name of ['memberships', 'objects', 'defaults', 'locators'] as const) {
    const loaders = options[name] ?? {};
    if (name !== 'locators') {
      expectKnownKeys(`scope in "${name}"`, Object.keys(loaders), [...policy.scopes.keys()]);
    }
    for (const [key, loader] of Object.entries(loaders)) {
      expectKind(`"${name}.${key}"`, loader, 'function');
    }
  }
}

const NAMED_TYPES = [
  GraphQLObjectType,
  GraphQLInterfaceType,
  GraphQLUnionType,
  GraphQLInputObjectType,
  GraphQLEnumType,
  GraphQLScalarType,
];

/** In production, graphql-js takes another copy's type for no type, and its guards would go unread. */
export function expectSchema(schema: unknown): void {
  if (!(schema instanceof GraphQLSchema)) {
    if (Object.prototype.toString.call(schema) === '[object GraphQLSchema]') {
      throw fromAnotherCopy('The schema');
    }
    throw new TypeError(`Expected a GraphQLSchema, but got ${describeValue(schema)}.`);
  }
  for (const type of Object.values(schema.getTypeMap())) {
    if (!NAMED_TYPES.some((kind) => type instanceof kind))
      throw fromAnotherCopy(`The type ${String(type)}`);
  }
}

function fromAnotherCopy(what: string): TypeError {
  return new TypeError(
    `${what} was made by another copy of "graphql" than the one that Usher loads (${version}). ` +
      'Two copies are installed, or one is loaded both as CommonJS and as an ES module. ' +
      'Find them with "npm ls graphql", and keep one with "npm dedupe" or "overrides" in ' +
      'package.json. In a bundler or a test runner, resolve "graphql" to one file.',
  );
}

export function expectKind(what: string, value: unknown, kind: string): void {
  if (typeof value === kind && value !== null && !Array.isArray(value)) return;
  const article = kind === 'object' ? 'an' : 'a';
  throw new TypeError(
    `Expected ${what} to be ${article} ${kind}, but got ${describeValue(value)}.`,
  );
}

export function expectKnownKeys(what: string, keys: Iterable<string>, known: string[]): void {
  for (const key of keys) {
    if (known.includes(key)) continue;
    const advice = didYouMean(key, known) || ` Expected one of: ${known.join(', ')}.`;
    throw new TypeError(`Unknown ${what}: "${key}".${advice}`);
  }
}
