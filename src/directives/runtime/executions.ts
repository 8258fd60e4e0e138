import type { GraphQLResolveInfo } from 'graphql';
import type { AuthorizerOptions } from '../options';
import { FactStore } from './fact-store';
import { privateSlot } from './private-slot';

/**
 * Finds the facts of the execution that a resolver runs in. A context cannot be the key, because
 * servers reuse one for a socket's whole life. The coerced variables are made anew each time.
 */
export class Executions<Context> {
  private readonly slot = privateSlot<FactStore<Context>>();
  private lastKey: object | undefined;
  private lastStore: FactStore<Context> | undefined;

  constructor(private readonly options: AuthorizerOptions<Context>) {}

  storeOf(context: Context, info: GraphQLResolveInfo): FactStore<Context> {
    const key = info.variableValues;
    if (key !== this.lastKey) {
      this.lastKey = key;
      this.lastStore = this.slot.get(key);
    }
    const store = this.lastStore;
    return store !== undefined && store.context === context ? store : this.renew(context, info);
  }

  /** Drops all that the execution has learnt. */
  renew(context: Context, info: GraphQLResolveInfo): FactStore<Context> {
    const store = this.detached(context);
    this.slot.set(info.variableValues, store);
    this.lastKey = info.variableValues;
    this.lastStore = store;
    return store;
  }

  /** Fresh facts that belong to no execution. */
  detached(context: Context): FactStore<Context> {
    return new FactStore(this.options, context);
  }
}
