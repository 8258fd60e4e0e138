import {
  assertAbstractType,
  defaultTypeResolver,
  getNamedType,
  getNullableType,
  GraphQLError,
  isAbstractType,
  isListType,
  isNonNullType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from 'graphql';
import { isAsyncIterable, isIterableObject } from '@graphql-tools/utils';
import type { Denial } from '../../policy/verdicts';
import type { MaybePromise } from '../options';
import type { FieldPlan, Guard, TypePlan } from '../plan';
import { denialError } from './denial-error';
import type { Executions } from './executions';
import type { FactStore } from './fact-store';
import { mapItems } from './item-stream';
import type { Judge } from './judge';
import { after, isPromiseLike } from './maybe-async';
import { fieldsIn } from './selections';

type Path = GraphQLResolveInfo['path'];

export interface Deciders<Context> {
  readonly judge: Judge<Context>;
  readonly executions: Executions<Context>;
}

/**
 * Stands in a field that returns objects. It decides their type's guards, so that a denied one
 * is null, and loads the facts for their fields' guards, so that those check synchronously.
 */
export class Screen<Context> {
  protected readonly judge: Judge<Context>;
  private readonly executions: Executions<Context>;
  protected readonly listDepth: number;
  // Not read from `info`: under graphql-jit, a client's aliases can swap that for another field's.
  private readonly typeName: string;
  private readonly isAbstract: boolean;
  private readonly hasNonNullItems: boolean;
  /** Whether the denial of one of an object's fields can null that object. */
  private readonly hasFragileTypes: boolean;
  private readonly preloads = new WeakMap<object, Map<TypePlan, Guard[]>>();

  constructor(
    { judge, executions }: Deciders<Context>,
    returnType: GraphQLOutputType,
    private readonly types: readonly TypePlan[],
  ) {
    this.judge = judge;
    this.executions = executions;
    this.listDepth = listDepthOf(returnType);
    const named = getNamedType(returnType);
    this.typeName = named.name;
    this.isAbstract = isAbstractType(named);
    this.hasNonNullItems = String(returnType).includes('!]');
    this.hasFragileTypes =
      this.hasNonNullItems && types.some(({ fields }) => [...fields.values()].some(isFragile));
  }

  static isNeededFor(types: readonly TypePlan[]): boolean {
    return types.some(
      ({ guards, fields }) =>
        guards.length > 0 || [...fields.values()].some((f) => f.guards.length),
    );
  }

  /** A resolver's result, with an error in the place of each denied object. */
  pass(
    value: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
    path: Path = info.path,
    depth = this.listDepth,
  ): unknown {
    if (isPromiseLike(value)) {
      return value.then((v) => this.pass(v, this.latest(store, info), info, path, depth));
    }
    if (!needsScreening(value)) return value;
    if (depth === 0) return this.passObject(value, store, info, path);

    const passItem = (item: unknown, key: number): unknown =>
      this.passItem(item, store, info, { prev: path, key, typename: undefined }, depth - 1);
    if (isIterableObject(value)) {
      const items = Array.from(value);
      const [type] = this.types;
      // A promise among them must get its handler now, since it might reject meanwhile.
      if (depth > 1 || !type || this.isAbstract || items.some(isPromiseLike)) {
        return this.handOver(items.map(passItem));
      }
      const [first] = type.guards;
      return first
        ? after(this.loadAhead([first], items, store), () => this.handOver(items.map(passItem)))
        : after(this.loadAhead(this.preloadsOf(type, info), items, store), () =>
            this.handOver(items),
          );
    }
    if (!isAsyncIterable(value)) return value;
    return mapItems(value, (item, key) => {
      const itemPath = { prev: path, key, typename: undefined };
      return this.passItem(item, this.latest(store, info), info, itemPath, depth - 1);
    });
  }

  /**
   * An item's fault becomes its value. Thrown, it would fail the list; and as a rejection it would
   * go unhandled once a denied non-null item has made the executor drop the rest.
   */
  private passItem(
    item: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
    path: Path,
    depth: number,
  ): unknown {
    try {
      const passed = this.pass(item, store, info, path, depth);
      return isPromiseLike(passed) ? passed.then(undefined, toError) : passed;
    } catch (fault) {
      return toError(fault);
    }
  }

  /** Under `@defer` and `@stream`, an object can arrive after a later mutation field has run. */
  protected latest(store: FactStore<Context>, info: GraphQLResolveInfo): FactStore<Context> {
    return this.executions.storeOf(store.context, info);
  }

  /**
   * When a non-null item fails at once, graphql-js drops the promises of the items before it, and
   * their rejection would end the process. An item that is a promise cannot fail at once.
   */
  protected handOver(items: unknown[]): unknown[] {
    const mayFail =
      this.hasFragileTypes || (this.hasNonNullItems && items.some((item) => item instanceof Error));
    return mayFail ? items.map((item) => Promise.resolve(item)) : items;
  }

  /**
   * Loads what a list's objects will ask for first. The list then waits once, where each object
   * would make several promises. This decides nothing, and whatever it misses is loaded later.
   */
  private loadAhead(
    guards: readonly Guard[],
    items: readonly unknown[],
    store: FactStore<Context>,
  ): MaybePromise<void> {
    let pending: PromiseLike<void> | undefined;
    try {
      for (const item of items) {
        if (needsScreening(item)) pending = this.judge.startLoading(guards, store, item) ?? pending;
      }
    } catch {
      // An id's getter threw. It will again when its guard runs, and fail only there.
    }
    // Memberships can start loading only once the caller has.
    return pending?.then(() => this.loadAhead(guards, items, store));
  }

  private passObject(
    object: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
    path: Path,
  ): unknown {
    return after(this.typeNameOf(object, store.context, info), (name) => {
      const type = this.types.find((candidate) => candidate.type.name === name);
      if (!type) return name === undefined ? unresolvedType(info) : object;

      return after(this.denialOf(type, object, store, info), (found) => {
        if (found) return this.refuse(found, info, path);
        if (type.guards.length > 0) store.admit(object, type);
        return after(this.judge.preload(this.preloadsOf(type, info), store, object), () => object);
      });
    });
  }

  protected denialOf(
    type: TypePlan,
    object: unknown,
    store: FactStore<Context>,
    info: GraphQLResolveInfo,
  ): MaybePromise<Denial | undefined> {
    return this.judge.firstDenial(type.guards, store, object, undefined, info, 'object');
  }

  /** What stands in the place of a denied object. */
  protected refuse(denial: Denial, info: GraphQLResolveInfo, path: Path): unknown {
    return denialError(denial, info, path);
  }

  private typeNameOf(
    object: unknown,
    context: Context,
    info: GraphQLResolveInfo,
  ): MaybePromise<string | undefined> {
    if (!this.isAbstract) return this.typeName;
    // The running schema's type, because its `resolveType` may have been added after `guard()`.
    const type = assertAbstractType(info.schema.getType(this.typeName));
    return (type.resolveType ?? defaultTypeResolver)(object, context, info, type);
  }

  /** Of the guards on the selected fields, one for each distinct look-up. */
  private preloadsOf(type: TypePlan, { fieldNodes, fragments }: GraphQLResolveInfo): Guard[] {
    // A node lasts as long as the server keeps its document; the list is new in each execution.
    const key = (fieldNodes.length === 1 && fieldNodes[0]) || fieldNodes;
    const byType = this.preloads.get(key) ?? new Map<TypePlan, Guard[]>();
    let preloads = byType.get(type);
    if (!preloads) {
      const selectionSets = fieldNodes.map((node) => node.selectionSet);
      const guards = fieldsIn(selectionSets, fragments).flatMap(
        (field) => type.fields.get(field.name.value)?.guards ?? [],
      );
      preloads = [...new Map(guards.map((guard) => [lookupOf(guard), guard])).values()];
      this.preloads.set(key, byType.set(type, preloads));
    }
    return preloads;
  }
}

function isFragile({ field, guards, inputGuards }: FieldPlan): boolean {
  return isNonNullType(field.type) && guards.length + inputGuards.size > 0;
}

function lookupOf({ rule, via, id }: Guard): string {
  if (rule.kind !== 'scope') return '';
  return [rule.scope.name, rule.override?.name, via, id?.from, id?.keys].join(' ');
}

function needsScreening(value: unknown): boolean {
  return value != null && !(value instanceof Error);
}

export function toError(fault: unknown): Error {
  return fault instanceof Error ? fault : new Error(String(fault));
}

function listDepthOf(declared: GraphQLOutputType): number {
  const type = getNullableType(declared);
  return isListType(type) ? 1 + listDepthOf(type.ofType) : 0;
}

function unresolvedType({ parentType, fieldName }: GraphQLResolveInfo): GraphQLError {
  return new GraphQLError(
    `The type of an object from ${parentType.name}.${fieldName} is unknown, so its guards cannot ` +
      'be checked. Give it a "__typename", or give its interface or union a "resolveType".',
  );
}
