import { getRootTypes } from '@graphql-tools/utils';
import type { GraphQLObjectType } from 'graphql';
import { placeOf } from '../../directives/check/inspection';
import { objectTypesOf } from '../../directives/object-types';
import type { FieldPlan, Guard } from '../../directives/plan';
import { someOf } from '../../errors/wording';
import type { Model } from '../model';
import { itemsOf } from './containers';
import type { Advice, Finding } from './finding';
import { inputsOf, type Input } from './inputs';
import { isId, nounOf, wordsOf } from './names';

export function idWithoutGuard(model: Model): Advice[] {
  const { schema, plan } = model;
  const nouns = guardedNouns(model);
  const findIn = (types: readonly GraphQLObjectType[], isWrite: boolean): Finding[] =>
    types.flatMap((type) =>
      [...plan.of(type).fields.values()].flatMap((field) => {
        if (!isWrite && isCoveredByResult(model, field)) return [];
        const ids = uncoveredIds(field, nouns, isWrite).map(({ path }) => path);
        if (ids.length === 0) return [];
        const fault = `takes ${someOf(ids)}, which no per-object guard covers`;
        const place = placeOf(field.field.astNode);
        return { field: `${type.name}.${field.field.name}`, fault, place };
      }),
    );

  const reads = [schema.getQueryType(), schema.getSubscriptionType()].filter((type) => !!type);
  return [
    {
      code: 'ID_WITHOUT_GUARD',
      summary: 'fields read by an id that no per-object guard covers',
      remedy:
        "A caller can read someone else's object. Put a scope's guard or @owner on the " +
        'returned type, or on the field with id: "args.…".',
      findings: findIn(reads, false),
    },
    {
      code: 'ID_WITHOUT_GUARD',
      summary: 'mutation fields take an id that no per-object guard covers',
      remedy:
        "A caller can change someone else's object, and a guard on the result comes too late. " +
        'Guard the id itself, with id: "args.…" and, for a child of the scope, via: a locator.',
      findings: findIn(writingTypes(model), true),
    },
  ];
}

function uncoveredIds(field: FieldPlan, nouns: ReadonlySet<string>, isWrite: boolean): Input[] {
  const guards = [...field.guards, ...[...field.inputGuards.values()].flat()];
  const paths = guards.flatMap(({ id }) => (id?.from === 'args' ? id.keys.join('.') : []));
  const ids = inputsOf(field).filter(({ definition }) => isId(definition));
  const isCovered = (input: Input): boolean =>
    paths.includes(input.path) || input.guards.some(({ id }) => id?.from === 'input');
  const open = ids.filter((id) => !isCovered(id));

  const isAnchored =
    field.guards.some(({ id }) => id?.from === 'args') ||
    ids.some((id) => id.isRequired && isCovered(id));
  if (!isAnchored) return open;

  // Beside a guarded id, another matters only if it names an object that has guards of its own.
  return open.filter(({ definition, isRequired, guards: own }) => {
    if (own.length > 0) return false;
    const noun = nounOf(definition.name);
    return noun === '' ? isRequired : nouns.has(noun) && (isRequired || isWrite);
  });
}

function isCoveredByResult(model: Model, { field }: FieldPlan): boolean {
  const roots = getRootTypes(model.schema);
  const isCovered = (type: GraphQLObjectType): boolean => isGuardedPerObject(model, type);
  const isData = (type: GraphQLObjectType): boolean =>
    !roots.has(type) && !type.name.endsWith('Error');
  return [objectTypesOf(model.schema, field.type), itemsOf(model.schema, field.type)]
    .map((types) => types.filter(isData))
    .some((types) => types.length > 0 && types.every(isCovered));
}

/** By the type's own guard, or by one on each field but its ids. */
function isGuardedPerObject({ plan }: Model, type: GraphQLObjectType): boolean {
  const readsParent = ({ guards }: { guards: readonly Guard[] }): boolean =>
    guards.some(({ id }) => id?.from === 'parent');
  const data = [...plan.of(type).fields.values()].filter(({ field }) => !isId(field));
  return readsParent(plan.of(type)) || (data.length > 0 && data.every(readsParent));
}

/** The scopes, the locators in use, and the types that are guarded one by one. */
function guardedNouns(model: Model): Set<string> {
  const { policy, plan } = model;
  const guards = plan.types.flatMap((type) => [type, ...type.fields.values()]);
  const types = plan.types.map(({ type }) => type);
  const names = [
    ...policy.scopes.keys(),
    ...guards.flatMap((holder) => holder.guards).flatMap(({ via }) => via ?? []),
    ...types.filter((type) => isGuardedPerObject(model, type)).map(({ name }) => name),
  ];
  return new Set(names.map(wordsOf).flatMap((name) => [name, name.replace(/s$/, '')]));
}

/** The mutation type, and the types that only it leads to: their fields may write too. */
function writingTypes({ schema }: Model): GraphQLObjectType[] {
  const reachedFrom = (root: GraphQLObjectType | null | undefined): Set<GraphQLObjectType> => {
    const found = new Set(root ? [root] : []);
    for (const type of found) {
      for (const field of Object.values(type.getFields())) {
        for (const next of objectTypesOf(schema, field.type)) found.add(next);
      }
    }
    return found;
  };
  const mutation = schema.getMutationType();
  const read = reachedFrom(schema.getQueryType());
  return [...reachedFrom(mutation)].filter((type) => type === mutation || !read.has(type));
}
