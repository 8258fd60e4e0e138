import { distance } from 'fastest-levenshtein';
import {
  DirectiveLocation,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql';
import { oneOf } from '../../errors/wording';
import {
  directivesInExtensions,
  directivesInSdl,
  hasReadableExtensions,
  type AppliedDirective,
  type SchemaElement,
} from '../applied-directives';
import { locationsOf } from '../vocabulary';
import type { Inspection } from './inspection';

type Located = readonly [element: SchemaElement, coordinate: string, location: DirectiveLocation];

/**
 * graphql-js refuses a misplaced or unknown directive when it builds a schema from SDL. It never
 * looks at extensions, nor at the nodes that NestJS and the like attach to a schema made in code.
 */
export function checkUnvalidatedDirectives(inspection: Inspection): void {
  for (const [element, coordinate, location] of elementsOf(inspection.schema)) {
    if (!hasReadableExtensions(element)) {
      inspection.error(
        element.astNode,
        'INVALID_GUARD',
        `${coordinate}: "extensions.directives" cannot be read. Give it a map, such as ` +
          '{ authenticated: {} }, or a list of { name, args } with no other key.',
      );
    }
    const invalidSdl = directivesInSdl(element).filter(
      (directive) => !fitsDeclaration(inspection.schema, directive, location),
    );
    for (const directive of [...invalidSdl, ...directivesInExtensions(element)]) {
      const fault = faultOf(inspection, directive, location);
      if (!fault) continue;
      const message = `${coordinate}: @${directive.name.value} ${fault}`;
      inspection.error(directive, 'INVALID_GUARD', message);
    }
  }
}

function fitsDeclaration(
  schema: GraphQLSchema,
  { name, args }: AppliedDirective,
  location: DirectiveLocation,
): boolean {
  const declared = schema.getDirective(name.value);
  if (!declared?.locations.includes(location)) return false;
  return args.every((arg) => declared.args.some((parameter) => parameter.name === arg.name));
}

function faultOf(
  { schema, setup }: Inspection,
  directive: AppliedDirective,
  location: DirectiveLocation,
): string | undefined {
  const { vocabulary } = setup;
  const name = directive.name.value;
  const meaning = vocabulary.meanings.get(name);
  if (meaning) {
    const locations = locationsOf(meaning);
    if (locations.includes(location)) return undefined;
    return `would do nothing on ${location}. It stands on ${oneOf(locations)}.`;
  }
  // Federation has a `@requires` too, which takes no capability.
  if (name === 'requires' && directive.args.some((arg) => arg.name === 'capability')) {
    return `has been renamed, so it would guard nothing. Use @${vocabulary.nameOf(name)}.`;
  }
  // Other tools' directives need no declaration either, so only a near miss is refused.
  if (schema.getDirective(name) || name.endsWith('Capability')) return undefined;
  if (name === 'omitDenied') return 'is not switched on. Set the option "omitDenied" to true.';
  const meant = [...vocabulary.meanings.keys()].find(
    (known) => distance(name.toLowerCase(), known.toLowerCase()) <= known.length / 4,
  );
  return (
    meant &&
    `is unknown, so it would guard nothing. Did you mean @${meant}? ` +
      "If it is another tool's, declare it in the schema."
  );
}

function* elementsOf(schema: GraphQLSchema): Generator<Located> {
  yield [schema, 'The schema', DirectiveLocation.SCHEMA];
  for (const type of Object.values(schema.getTypeMap())) yield* elementsOfType(type);
}

function* elementsOfType(type: GraphQLNamedType): Generator<Located> {
  const { name } = type;
  if (isObjectType(type) || isInterfaceType(type)) {
    yield [type, name, isObjectType(type) ? DirectiveLocation.OBJECT : DirectiveLocation.INTERFACE];
    for (const field of Object.values(type.getFields())) {
      const coordinate = `${name}.${field.name}`;
      yield [field, coordinate, DirectiveLocation.FIELD_DEFINITION];
      for (const arg of field.args) {
        yield [arg, `${coordinate}(${arg.name}:)`, DirectiveLocation.ARGUMENT_DEFINITION];
      }
    }
  } else if (isInputObjectType(type)) {
    yield [type, name, DirectiveLocation.INPUT_OBJECT];
    for (const field of Object.values(type.getFields())) {
      yield [field, `${name}.${field.name}`, DirectiveLocation.INPUT_FIELD_DEFINITION];
    }
  } else if (isEnumType(type)) {
    yield [type, name, DirectiveLocation.ENUM];
    for (const value of type.getValues()) {
      yield [value, `${name}.${value.name}`, DirectiveLocation.ENUM_VALUE];
    }
  } else {
    yield [type, name, isUnionType(type) ? DirectiveLocation.UNION : DirectiveLocation.SCALAR];
  }
}
