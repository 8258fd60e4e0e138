import type { Facts } from '../../policy/facts';
import { describeRule } from '../../policy/rules';
import type { Verdict } from '../../policy/verdicts';
import type { Guard } from '../plan';
import type { Id } from './ids';

// Many fields of a type make the same demand, such as "code:view in the room with this id".
// `decide` is pure, and one store has one set of facts for an id. So within a store, the same
// demand on the same id has the same verdict, whichever field, object or argument the id is from.

/** Stands for all the guards of one schema that have the same rule, locator and id path. */
export interface Demand {
  readonly slot: number;
  /** The parent's key, where that is the whole path. */
  readonly key: string | undefined;
}

export class Demands {
  private readonly known = new Map<string, Demand>();

  of({ rule, via, id }: Guard): Demand {
    const name = JSON.stringify([rule.kind, describeRule(rule), via, id]);
    const key = id?.from === 'parent' && id.keys.length === 1 ? id.keys[0] : undefined;
    const demand = this.known.get(name) ?? { slot: this.known.size, key };
    this.known.set(name, demand);
    return demand;
  }
}

interface Precedent {
  readonly demand: Demand;
  /** The object that last asked. */
  parent: unknown;
  readonly id: Id;
  readonly facts: Facts;
  readonly verdict: Verdict;
}

/** The last verdict on each demand. They are dropped with the facts that they rest on. */
export class Precedents {
  private readonly bySlot: (Precedent | undefined)[] = [];

  find(demand: Demand, id: Id): Precedent | undefined {
    const last = this.bySlot[demand.slot];
    // Two schemas of one authorizer may be merged, and then their demands meet in a slot.
    return last?.demand === demand && last.id === id ? last : undefined;
  }

  /** Whether this very object has just passed, and still has the id with which it did. */
  hasPassed(demand: Demand, parent: unknown): boolean {
    const last = this.bySlot[demand.slot];
    return (
      last?.demand === demand &&
      last.parent === parent &&
      demand.key !== undefined &&
      (parent as Record<string, unknown> | undefined)?.[demand.key] === last.id &&
      last.verdict.allowed
    );
  }

  keep(precedent: Precedent): void {
    // An agent's verdict also rests on the root field that it came through.
    if (precedent.facts.actor?.kind !== 'agent') this.bySlot[precedent.demand.slot] = precedent;
  }
}
