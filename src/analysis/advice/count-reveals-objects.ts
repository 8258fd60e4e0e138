import type { GraphQLField, GraphQLObjectType } from 'graphql';
import { placeOf } from '../../directives/check/inspection';
import { objectTypesOf } from '../../directives/object-types';
import { someOf } from '../../errors/wording';
import { toChecks } from '../gates';
import type { Model } from '../model';
import type { Situation } from '../situation';
import { refusesSome, whoPasses, type Audience } from './audience';
import { contentsOf, itemsOf } from './containers';
import type { Advice, Finding } from './finding';
import { wordsOf } from './names';

type Field = GraphQLField<unknown, unknown>;

const COUNT = /(^| )(count|total|aggregates?)$/;
const CURSOR = /(^| )cursor$/;

export function countRevealsObjects(model: Model, audience: Audience): Advice {
  const findings = model.plan.types.flatMap(({ type }) =>
    Object.values(type.getFields()).flatMap((field): Finding[] => {
      const words = wordsOf(field.name);
      if (!COUNT.test(words) && !CURSOR.test(words) && words !== 'page info') return [];
      const name = `${type.name}.${field.name}`;
      const callers = audience.of(name);
      const readers = words === 'page info' ? cursorReaders(model, field, callers) : callers;
      const guarded = objectsBeside(model, type, words)
        .filter((object) => refusesSome(readers, toChecks(model.plan.of(object).guards, 'result')))
        .map((object) => object.name);
      if (guarded.length === 0) return [];
      const fault = `is open to callers who are denied the ${someOf(guarded)} beside it`;
      return [{ field: name, fault, place: placeOf(field.astNode) }];
    }),
  );
  return {
    code: 'COUNT_REVEALS_OBJECTS',
    summary: 'counts and cursors are open to callers who are denied the objects beside them',
    remedy:
      'A count includes denied objects, and a cursor often spells out their sort keys. ' +
      'Guard each field that leads here like the objects, or remove the count or cursor.',
    findings,
  };
}

/** Those in a connection, an edge or a page; or for `noteCount`, those in `notes`. */
function objectsBeside(
  { schema }: Model,
  type: GraphQLObjectType,
  words: string,
): GraphQLObjectType[] {
  const noun = words.replace(COUNT, '');
  const list = Object.values(type.getFields()).find(
    ({ name }) => noun !== words && [noun, `${noun}s`].includes(wordsOf(name)),
  );
  // What `notes_aggregate` returns is a container, and gets advice of its own.
  if (!list) return contentsOf(schema, type);
  return words.includes('aggregate') ? [] : [...new Set(itemsOf(schema, list.type))];
}

function cursorReaders(model: Model, pageInfo: Field, callers: readonly Situation[]): Situation[] {
  return objectTypesOf(model.schema, pageInfo.type).flatMap((type) =>
    Object.keys(type.getFields())
      .filter((name) => CURSOR.test(wordsOf(name)))
      .flatMap((name) => model.fields.get(`${type.name}.${name}`) ?? [])
      .flatMap(({ call }) => whoPasses(callers, call.checks)),
  );
}
