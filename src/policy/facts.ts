import type { Evaluator, GraphNode } from './evaluator';

export const MACHINE_KINDS = ['apiKey', 'agent'] as const;

export type MachineKind = (typeof MACHINE_KINDS)[number];

/** One role, several, or none. */
export type Roles = string | readonly string[] | null;

/** Whoever is calling. */
export interface Actor {
  readonly id: string;
  /** The platform role. */
  readonly role?: Roles;
  /** Left out, or `'user'`, for a person. */
  readonly kind?: 'user' | MachineKind;
}

/** The caller's standing in one room, tenant, project, … */
export interface Membership {
  readonly role: Roles;
  readonly owner?: boolean;
  /** Capabilities that are suspended right now, each with its reason, such as `EDITOR_LOCKED`. */
  readonly withheld?: Readonly<Record<string, string | undefined>>;
}

/** Where a child object, such as a dashboard, belongs. */
export interface Location {
  /** The id of its scope. */
  readonly id: string;
  /** Further capabilities that this object requires. */
  readonly needs?: readonly string[];
  /** Capabilities that the caller holds on this object alone. */
  readonly grants?: readonly string[];
}

/** An object's links and flags, as a function in `objects` gives them. */
export interface ObjectFacts<Link extends string = string, Flag extends string = string> {
  readonly links?: { readonly [Name in Link]?: string | readonly string[] | null };
  readonly flags?: readonly Flag[];
}

/** In a scope that is not flat: the object, with all that its links lead to. */
export interface Relations {
  readonly node: GraphNode;
  /** The caller's. It remembers what it has worked out about these objects. */
  readonly evaluator: Evaluator;
  /** The objects that a decision may rest on, if they were loaded. */
  readonly reached?: Iterable<GraphNode>;
}

/** All that a decision rests on. */
export interface Facts {
  readonly actor: Actor | null;
  /** The value at the guard's id path. */
  readonly id?: string;
  readonly membership?: Membership | null;
  readonly location?: Location;
  readonly relations?: Relations;
  /** Whether the root field above the guard admits agents. Only there does one act as its user. */
  readonly admitsAgents?: boolean;
}

export function listRoles(roles: Roles | undefined): readonly string[] {
  return typeof roles === 'string' ? [roles] : (roles ?? []);
}

export function isPerson({ kind }: Actor): boolean {
  return kind === undefined || kind === 'user';
}
