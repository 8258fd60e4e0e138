import {
  getNamedType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLObjectType,
} from 'graphql';
import type { Guard } from '../plan';
import { annotationsOn, type Annotation } from './annotations';
import { readGuards } from './guards';
import type { Site } from './id-paths';
import type { Inspection } from './inspection';

type Field = GraphQLField<unknown, unknown>;

/** A field as its own type declares it, or as one of that type's interfaces does. */
export interface Declaration {
  readonly coordinate: string;
  readonly field: Field;
}

/** The guards on a field's arguments, and on every input field that those can hold. */
export function readInputGuards(
  inspection: Inspection,
  type: GraphQLObjectType,
  field: Field,
  declarations: readonly Declaration[],
): Map<string, Guard[]> {
  const found = new Map<string, Guard[]>();
  const add = (key: string, annotations: Annotation[], input: Site['input']): void => {
    const guards = readGuards(inspection, annotations, { type, field, input });
    if (guards.length > 0) found.set(key, [...(found.get(key) ?? []), ...guards]);
  };

  for (const declaration of declarations) {
    for (const argument of declaration.field.args) {
      const coordinate = `${declaration.coordinate}(${argument.name}:)`;
      add(argument.name, annotationsOn(inspection, argument, coordinate), argument);
    }
  }
  const inputTypes = field.args.flatMap((argument) => annotatedTypesWithin(inspection, argument));
  for (const inputType of new Set(inputTypes)) {
    for (const input of Object.values(inputType.getFields())) {
      const coordinate = `${inputType.name}.${input.name}`;
      add(coordinate, annotationsOn(inspection, input, coordinate), input);
    }
  }
  return found;
}

/** No resolver receives a directive's arguments, so a guard on one would never run. */
export function checkDirectiveArguments(inspection: Inspection): void {
  for (const { name, args } of inspection.schema.getDirectives()) {
    const annotations = [
      ...args.flatMap((input) => annotationsOn(inspection, input, `@${name}(${input.name}:)`)),
      ...[...inputTypesWithin(args)].flatMap((type) =>
        Object.values(type.getFields()).flatMap((input) =>
          annotationsOn(inspection, input, `${type.name}.${input.name}`),
        ),
      ),
    ];
    for (const { node, coordinate } of annotations) {
      inspection.error(
        node,
        'INVALID_GUARD',
        `${coordinate}: @${node.name.value} would not run on what a client sends to @${name}. ` +
          "Guard a field's argument instead.",
      );
    }
  }
}

/** By an argument's type. Generated filters all lead to one another, so the search is long. */
const searches = new WeakMap<Inspection, Map<object, readonly GraphQLInputObjectType[]>>();

function annotatedTypesWithin(
  inspection: Inspection,
  argument: GraphQLArgument,
): readonly GraphQLInputObjectType[] {
  const known = searches.get(inspection) ?? new Map<object, readonly GraphQLInputObjectType[]>();
  const type = getNamedType(argument.type);
  const found =
    known.get(type) ??
    [...inputTypesWithin([argument])].filter((inner) =>
      Object.values(inner.getFields()).some(
        (input) => annotationsOn(inspection, input, `${inner.name}.${input.name}`).length > 0,
      ),
    );
  searches.set(inspection, known.set(type, found));
  return found;
}

function inputTypesWithin(
  inputs: readonly { readonly type: GraphQLInputType }[],
  found = new Set<GraphQLInputObjectType>(),
): Set<GraphQLInputObjectType> {
  for (const input of inputs) {
    const type = getNamedType(input.type);
    if (isInputObjectType(type) && !found.has(type)) {
      inputTypesWithin(Object.values(type.getFields()), found.add(type));
    }
  }
  return found;
}
