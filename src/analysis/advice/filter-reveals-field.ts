import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLObjectType,
} from 'graphql';
import { placeOf } from '../../directives/check/inspection';
import { objectTypesOf } from '../../directives/object-types';
import type { FieldPlan } from '../../directives/plan';
import { someOf } from '../../errors/wording';
import { toChecks } from '../gates';
import type { Model } from '../model';
import type { Situation } from '../situation';
import { refusesSome, whoPasses, type Audience } from './audience';
import { contentsOf, isList, itemsOf } from './containers';
import type { Advice, Finding } from './finding';
import { isId, wordsOf } from './names';

/** What generated filters and orders append to a field's name. */
const OPERATORS =
  /( (asc|desc|nulls|first|last|not|n?eq|ne|n?in|[lg]te?|i?like|contains|starts|ends|with|is|null|some|every|none))+$/;
const ORDER = /order|sort|column|field/i;
const PAGING = ['first', 'last', 'before', 'after', 'offset', 'limit'];

/** How many relations a filter is followed through. Generated ones lead everywhere. */
const MAX_RELATIONS = 1;

export function filterRevealsField(model: Model, audience: Audience): Advice {
  const findings = model.plan.types.flatMap(({ type, fields }) =>
    [...fields.values()].flatMap((plan): Finding[] => {
      if (plan.field.args.length === 0 || !returnsMany(model, plan.field)) return [];
      const field = `${type.name}.${plan.field.name}`;
      const revealed = revealedBy(model, plan, audience.of(field));
      if (revealed.size === 0) return [];
      const guarded = someOf([...new Set([...revealed.values()].flat())]);
      const fault = `lets callers who are denied ${guarded} filter or sort by that, with ${someOf([...revealed.keys()])}`;
      return [{ field, fault, place: placeOf(plan.field.astNode) }];
    }),
  );
  return {
    code: 'FILTER_REVEALS_FIELD',
    summary: 'fields have an open filter or sort order that names a guarded field',
    remedy:
      'The number and order of the results give its value away. ' +
      'Guard the argument or its input field as well, or remove it.',
    findings,
  };
}

function returnsMany({ schema }: Model, { type }: GraphQLField<unknown, unknown>): boolean {
  return (
    isList(type) ||
    objectTypesOf(schema, type).some(
      (object) =>
        contentsOf(schema, object).length > 0 &&
        Object.values(object.getFields()).some((field) => isList(field.type)),
    )
  );
}

/** For each argument, the fields that it names and that some who can send it are denied. */
function revealedBy(
  model: Model,
  { field, inputGuards }: FieldPlan,
  callers: readonly Situation[],
): Map<string, string[]> {
  const revealed = new Map<string, string[]>();
  for (const argument of field.args) {
    // Asking for a list by its parent's id is no filter.
    if (isId(argument) || PAGING.includes(argument.name)) continue;
    const found = new Set<string>();
    const seen = new Set<string>();

    const visit = (
      key: string,
      input: GraphQLArgument | GraphQLInputField,
      item: GraphQLObjectType,
      outer: readonly Situation[],
      relations: number,
    ): void => {
      const senders = whoPasses(outer, toChecks(inputGuards.get(key) ?? [], 'input'));
      const visited = `${key} ${item.name} ${senders.length} ${relations}`;
      if (senders.length === 0 || seen.has(visited)) return;
      seen.add(visited);

      const type = getNamedType(input.type);
      const orders = isEnumType(type) && ORDER.test(input.name + type.name) ? type.getValues() : [];
      for (const { name } of [input, ...orders]) {
        const gate = model.fields.get(`${item.name}.${fieldNamed(item, name)?.name}`)?.call;
        if (gate && refusesSome(senders, gate.checks)) found.add(gate.name);
      }
      if (!isInputObjectType(type)) return;

      // An input that names no field, such as `where` or `_and`, is still about the same objects.
      const named = fieldNamed(item, input.name);
      if (named && relations === MAX_RELATIONS) return;
      for (const next of named ? itemsOf(model.schema, named.type) : [item]) {
        for (const inner of Object.values(type.getFields())) {
          visit(`${type.name}.${inner.name}`, inner, next, senders, relations + Number(!!named));
        }
      }
    };
    for (const item of itemsOf(model.schema, field.type)) {
      visit(argument.name, argument, item, callers, 0);
    }
    if (found.size > 0) revealed.set(`"${argument.name}"`, [...found]);
  }
  return revealed;
}

const fieldsByWords = new WeakMap<GraphQLObjectType, Map<string, GraphQLField<unknown, unknown>>>();

function fieldNamed(
  type: GraphQLObjectType,
  name: string,
): GraphQLField<unknown, unknown> | undefined {
  const fields =
    fieldsByWords.get(type) ??
    new Map(Object.values(type.getFields()).map((field) => [wordsOf(field.name), field]));
  fieldsByWords.set(type, fields);
  const words = wordsOf(name);
  return fields.get(words) ?? fields.get(words.replace(OPERATORS, ''));
}
