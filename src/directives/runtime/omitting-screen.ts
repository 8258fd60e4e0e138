import { isAsyncIterable, isIterableObject } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getArgumentValues,
  Kind,
  type FieldNode,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from 'graphql';
import type { Denial } from '../../policy/verdicts';
import { isOmissible, NODE } from '../omission';
import type { MaybePromise } from '../options';
import type { FieldPlan, TypePlan } from '../plan';
import { denialError } from './denial-error';
import type { FactStore } from './fact-store';
import { DROPPED, mapItems } from './item-stream';
import { after } from './maybe-async';
import { Screen, toError, type Deciders } from './screen';
import { fieldsIn } from './selections';

type Path = GraphQLResolveInfo['path'];

/** How to get one type of edge's node, and what decides it. */
export interface NodeField<Context> {
  readonly field: FieldPlan['field'];
  readonly screen: OmittingScreen<Context>;
}

/** Stands for a denied item until its place in the shortened list is known. */
class DeniedItem {
  constructor(readonly denial: Denial) {}
}

const UNSELECTED: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: NODE } };

/** The screen of a list with `@omitDenied`. It drops items before the executor has numbered them. */
export class OmittingScreen<Context> extends Screen<Context> {
  constructor(
    deciders: Deciders<Context>,
    returnType: GraphQLOutputType,
    types: readonly TypePlan[],
    private readonly nodes?: ReadonlyMap<TypePlan, NodeField<Context>>,
  ) {
    super(deciders, returnType, types);
  }

  override pass(
    value: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
    path: Path = info.path,
    depth = this.listDepth,
  ): unknown {
    if (depth !== 1) return super.pass(value, store, info, path, depth);
    const decide = (item: unknown, facts: FactStore<Context>): Promise<unknown> =>
      new Promise((resolve) => resolve(super.pass(item, facts, info, path, 0))).catch(toError);
    const place = (item: unknown, key: number): unknown =>
      item instanceof DeniedItem
        ? denialError(item.denial, info, { prev: path, key, typename: undefined })
        : item;

    if (isIterableObject(value)) {
      const deciding = Promise.all(Array.from(value, (item) => decide(item, store)));
      return deciding.then((items) => this.handOver(items.filter(isKept).map(place)));
    }
    if (!isAsyncIterable(value)) return super.pass(value, store, info, path, depth);
    return mapItems(value, async (item, key) => {
      const decided = await decide(item, this.latest(store, info));
      return isKept(decided) ? place(decided, key) : DROPPED;
    });
  }

  protected override denialOf(
    type: TypePlan,
    object: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
  ): MaybePromise<Denial | undefined> {
    const own = this.judge.firstDenial(type.guards, store, object, undefined, info, 'item');
    const node = this.nodes?.get(type);
    return node ? after(own, (found) => found ?? nodeDenial(node, type, object, store, info)) : own;
  }

  protected override refuse(denial: Denial): unknown {
    return new DeniedItem(denial);
  }
}

/** @throws the node's failure, since nothing then says that its edge may be shown. */
async function nodeDenial<Context>(
  { field, screen }: NodeField<Context>,
  { type }: TypePlan,
  edge: unknown,
  store: FactStore<Context>,
  ofList: GraphQLResolveInfo,
): Promise<Denial | undefined> {
  const selectionSets = ofList.fieldNodes.map(({ selectionSet }) => selectionSet);
  const selected = fieldsIn(selectionSets, ofList.fragments).find(
    ({ name }) => name.value === NODE,
  );
  const info: GraphQLResolveInfo = {
    ...ofList,
    fieldName: NODE,
    fieldNodes: [selected ?? UNSELECTED],
    parentType: type,
    returnType: field.type,
    path: { prev: ofList.path, key: NODE, typename: type.name },
  };
  const resolve = field.resolve ?? defaultFieldResolver;
  const node: unknown = resolve(edge, getArgumentValues(field, UNSELECTED), store.context, info);
  const passed = await screen.pass(node, store, info);
  if (passed instanceof Error) throw passed;
  return passed instanceof DeniedItem ? passed.denial : undefined;
}

function isKept(item: unknown): boolean {
  return !(item instanceof DeniedItem && isOmissible(item.denial));
}
