interface Slot<Value> {
  get(owner: object): Value | undefined;
  set(owner: object, value: Value): void;
}

/** A constructor that returns an object makes it the `this` of its subclasses. */
class Adopter {
  constructor(owner: object) {
    return owner;
  }
}

/**
 * Acts as a WeakMap, but keeps each value in a private field of its key. In a WeakMap it would
 * outlast the young generation's collections, which costs a small query more than its guards do.
 */
export function privateSlot<Value>(): Slot<Value> {
  return class Holder extends Adopter {
    #value: Value | undefined;

    static get(owner: object): Value | undefined {
      return #value in owner ? owner.#value : undefined;
    }

    static set(owner: object, value: Value): void {
      const holder = #value in owner ? owner : new Holder(owner);
      holder.#value = value;
    }
  };
}
