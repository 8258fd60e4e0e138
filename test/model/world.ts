import type { TestServer } from '../support/server';
import { Queue } from './rules/matchmaking';

/** An action needs something that the world does not have yet. */
export class NothingToPick extends Error {}

/** What one sequence of actions has made so far, and its source of choices. */
export class World {
  readonly rooms = [];
  readonly tenants = [];
  readonly workspaces = [];
  /** Agent tokens and API keys. They call like people, and have a `kind`. */
  readonly machines = [];
  readonly personalEntities = [];
  readonly proposals = [];
  readonly entityTypes = [];
  readonly records = [];
  readonly queue = new Queue();
  readonly matches = [];
  readonly tickets = [];
  /** The open ones, each with its `room`, `person`, `ticket` and `editor`. */
  readonly sockets = new Set();
  private names = 0;

  constructor(
    readonly server: TestServer,
    /** Each has an `id`, an `email`, a `client` and a `name` for the log. One `isAdmin`. */
    readonly people,
    readonly superadminToken: string,
    readonly below: (bound: number) => number,
  ) {}

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new NothingToPick();
    return items[this.below(items.length)];
  }

  chance(percent: number) {
    return this.below(100) < percent;
  }

  /** Mostly one of the likely ones. Even choices would be refused too often to get anywhere. */
  prefer<Item>(likely: readonly Item[], all: readonly Item[]): Item {
    return this.pick(likely.length > 0 && this.chance(75) ? likely : all);
  }

  person(likely = []) {
    return this.prefer(likely, this.people);
  }

  caller(likely = [], kind?: string) {
    const admitted = this.machines.filter((machine) => machine.kind === kind);
    if (admitted.length > 0 && this.chance(20)) return this.pick(admitted);
    if (this.machines.length > 0 && this.chance(4)) return this.pick(this.machines);
    return this.person(likely);
  }

  /** For an action that no person is refused. */
  anyone() {
    return this.pick(this.chance(25) ? this.machines : this.people);
  }

  newName() {
    return `name${++this.names}`;
  }
}

export interface Step {
  caller;
  /** A mutation's input. The action has the mutation's name. */
  input?: object;
  /** In place of an input, a root field of a query. */
  query?: string;
  selection?: string;
  /** Takes the step on the server, if that is neither such a mutation nor such a query. */
  perform?(): Promise<{ data?; error? }>;
  /** The kind of machine that may call it. */
  admits?: string;
  /** Takes the step in the model, or throws a `Refusal`. */
  predict(): unknown;
  /** Checks the payload of an allowed step, and notes the ids that the server chose. */
  learn?(payload, predicted): unknown;
  /** What a person should see afterwards. */
  view?: View;
}

export type View = (person) => { query: string; expected(): unknown };

/** By name: how often it is tried, and how a step is drawn. */
export type Actions = Record<string, [weight: number, draw: (world: World) => Step]>;
