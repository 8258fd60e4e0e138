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

/** All that a decision rests on. */
export interface Facts {
  readonly actor: Actor | null;
  /** The value at the guard's id path. */
  readonly id?: string;
  readonly membership?: Membership | null;
  readonly location?: Location;
  /** Whether the root field above the guard admits agents. Only there does one act as its user. */
  readonly admitsAgents?: boolean;
}

export function listRoles(roles: Roles | undefined): readonly string[] {
  return typeof roles === 'string' ? [roles] : (roles ?? []);
}
