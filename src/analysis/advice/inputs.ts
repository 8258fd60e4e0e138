import {
  getNamedType,
  isInputObjectType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputField,
} from 'graphql';
import type { FieldPlan, Guard } from '../../directives/plan';

/** An argument, or an input field within one. */
export interface Input {
  readonly path: string;
  readonly definition: GraphQLArgument | GraphQLInputField;
  readonly isRequired: boolean;
  /** Those on it and on the inputs around it. */
  readonly guards: readonly Guard[];
}

/** Beyond this depth an input type is looked into once, since inputs can refer to one another. */
const FULL_DEPTH = 2;
const SORT_ORDER = /^(order|sort)(_?by)?$/i;
const CONJUNCTION = /^_?and$/i;

/** What can name an object among a field's inputs, the outermost first. */
export function inputsOf({ field, inputGuards }: FieldPlan): Input[] {
  const inputs: Input[] = [];
  const seen = new Set<unknown>();

  function add(key: string, definition: Input['definition'], outer?: Input): void {
    if (SORT_ORDER.test(definition.name)) return;
    inputs.push({
      path: outer ? `${outer.path}.${definition.name}` : definition.name,
      definition,
      isRequired: (outer?.isRequired ?? true) && isNonNullType(definition.type),
      guards: [...(outer?.guards ?? []), ...(inputGuards.get(key) ?? [])],
    });
  }

  for (const argument of field.args) add(argument.name, argument);
  const inFilters = new Set<Input>();
  // An array's iterator also visits what is added meanwhile.
  for (const outer of inputs) {
    const type = getNamedType(outer.definition.type);
    if (!isInputObjectType(type) || inFilters.has(outer)) continue;
    if (seen.has(type) && outer.path.split('.').length > FULL_DEPTH) continue;
    seen.add(type);
    const fields = Object.values(type.getFields());
    const count = inputs.length;
    for (const definition of fields) add(`${type.name}.${definition.name}`, definition, outer);
    // A generated filter leads to that of every other table. Its own ids say enough.
    if (fields.some(({ name }) => CONJUNCTION.test(name))) {
      for (const input of inputs.slice(count)) inFilters.add(input);
    }
  }
  return inputs;
}
