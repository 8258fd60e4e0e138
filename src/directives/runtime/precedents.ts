import type { Facts } from '../../policy/facts';
import type { Verdict } from '../../policy/verdicts';
import type { Guard } from '../plan';
import type { Id } from './ids';

// Many fields of a type make the same demand, such as "code:view in the room with this id".
// `decide` is pure, and one store has one set of facts for an id. So within a store, the same
// demand on the same id has the same verdict, whichever field, object or argument the id is from.

/** Stands for all the guards of one schema that have the same rule and the same locator. */
export interface Demand {
  readonly slot: number;
}

export class Demands {
  private readonly known = new Map<string, Demand>();

  of({ rule, via }: Guard): Demand {
    const key = JSON.stringify({ rule, via });
    const demand = this.known.get(key) ?? { slot: this.known.size };
    this.known.set(key, demand);
    return demand;
  }
}

interface Precedent {
  readonly demand: Demand;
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

  keep(precedent: Precedent): void {
    // An agent's verdict also rests on the root field that it came through.
    if (precedent.facts.actor?.kind !== 'agent') this.bySlot[precedent.demand.slot] = precedent;
  }
}
