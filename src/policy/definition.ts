/** `ROLE`, `link.ROLE`, `platform.ROLE`, a flag, or several that must all hold. */
export type TermDefinition = string | { readonly all: readonly TermDefinition[] };

/** A list of capabilities, or a role that builds on others. */
export type RoleDefinition =
  | readonly string[]
  | {
      readonly inherits?: string | readonly string[];
      readonly grants?: readonly string[];
      /** Orders roles. It grants nothing. Defaults to the highest inherited rank, or 0. */
      readonly rank?: number;
      /** Whoever meets one of these terms has the role, without a membership. */
      readonly heldBy?: readonly TermDefinition[];
      /** Whoever meets one of these terms does not have the role, whatever else holds. */
      readonly unless?: readonly TermDefinition[];
      /** Whether a signed-out caller can have it, through a flag or another such role. */
      readonly guests?: boolean;
    };

export interface ScopeDefinition {
  readonly roles?: Readonly<Record<string, RoleDefinition>>;
  /** What an object's owner holds, on top of any role. */
  readonly owner?: readonly string[];
  /** The reason with which those who are no members are refused. Default: `NOT_A_MEMBER`. */
  readonly stranger?: string;
  /** For each link's name, the scope of the objects that it leads to. */
  readonly links?: Readonly<Record<string, string>>;
  /** What can be true of an object, such as `published`. */
  readonly flags?: readonly string[];
  /** Whoever meets one of these terms has no other role here, and nothing as the owner. */
  readonly unless?: readonly TermDefinition[];
}

/** The shape of a policy file: the only place where roles meet capabilities. */
export interface PolicyDefinition {
  readonly platform?: Pick<ScopeDefinition, 'roles'>;
  readonly scopes?: Readonly<Record<string, ScopeDefinition>>;
}

/** The scopes of a policy, without the platform. Any string, if the policy is not a literal. */
export type ScopeName<P extends PolicyDefinition> = keyof NonNullable<P['scopes']> & string;

type Granted<Role> = Role extends readonly (infer Name)[]
  ? Name
  : 'grants' extends keyof Role
    ? Granted<NonNullable<Role['grants']>>
    : never;

type DefinedIn<Scope> =
  | ('roles' extends keyof Scope
      ? Granted<NonNullable<Scope['roles']>[keyof NonNullable<Scope['roles']>]>
      : never)
  | ('owner' extends keyof Scope ? Granted<NonNullable<Scope['owner']>> : never);

/** The capabilities that a policy defines in one scope. */
export type CapabilityName<P extends PolicyDefinition, Scope extends string> = string &
  (Scope extends 'platform'
    ? DefinedIn<NonNullable<P['platform']>>
    : Scope extends ScopeName<P>
      ? DefinedIn<NonNullable<P['scopes']>[Scope]>
      : never);
