import type { PolicyDefinition } from './definition';
import type { Actor } from './facts';

// What the compiler can tell from a policy's type. Where a name is just `string`, any name fits.

type At<T, Key> = Key extends keyof T ? NonNullable<T[Key]> : never;
type KeysOf<T> = [T] extends [never] ? never : `${keyof T & (string | number)}`;
type ValuesOf<T> = T extends unknown ? T[keyof T] : never;

type ScopeAt<P, Scope> = At<At<P, 'scopes'>, Scope>;
type RoleName<Definition> = KeysOf<At<Definition, 'roles'>>;

export type LinkName<P, Scope> = unknown extends P
  ? string
  : KeysOf<At<ScopeAt<P, Scope>, 'links'>>;

export type FlagName<P, Scope> = unknown extends P
  ? string
  : At<At<ScopeAt<P, Scope>, 'flags'>, number> & string;

type LinkedRole<P, Links> = ValuesOf<{
  [Link in keyof Links & string]: string extends Links[Link]
    ? `${Link}.${string}`
    : `${Link}.${RoleName<ScopeAt<P, Links[Link]>>}`;
}>;

type TermName<P, Scope> =
  | RoleName<ScopeAt<P, Scope>>
  | FlagName<P, Scope>
  | ([LinkName<P, Scope>] extends [never] ? never : LinkedRole<P, At<ScopeAt<P, Scope>, 'links'>>)
  | `platform.${RoleName<At<P, 'platform'>>}`;

/** No string is one. It stands where a name is wrong, so that the compiler prints its message. */
export interface Mistake<Message> {
  readonly mistake: Message;
}

/** A name, or lists and mappings of names, with a `Mistake` in place of each unknown one. */
type Among<Value, Known, Noun extends string> = Value extends string
  ? string extends Value
    ? Value
    : Value extends Known
      ? Value
      : Mistake<`${Value} is no ${Noun}`>
  : { readonly [Key in keyof Value]: Among<Value[Key], Known, Noun> };

type CheckedTerms<Terms, P, Scope extends string> = Among<
  Terms,
  TermName<P, Scope>,
  `role, flag, link.ROLE or platform.ROLE of ${Scope}`
>;

type CheckedRole<Role, Siblings, P, Scope extends string> = Role extends readonly unknown[]
  ? unknown
  : {
      readonly [Key in keyof Role]: Key extends 'inherits'
        ? Among<Role[Key], KeysOf<Siblings>, `role of ${Scope}`>
        : Key extends 'heldBy' | 'unless'
          ? CheckedTerms<Role[Key], P, Scope>
          : unknown;
    };

type CheckedRoles<Roles, P, Scope extends string> = {
  readonly [Name in keyof Roles]: CheckedRole<Roles[Name], Roles, P, Scope>;
};

type CheckedScope<Definition, P, Scope extends string> = {
  readonly [Key in keyof Definition]: Key extends 'roles'
    ? CheckedRoles<Definition[Key], P, Scope>
    : Key extends 'links'
      ? Among<Definition[Key], KeysOf<At<P, 'scopes'>>, 'scope'>
      : Key extends 'unless'
        ? CheckedTerms<Definition[Key], P, Scope>
        : unknown;
};

type CheckedScopes<Scopes, P> = {
  readonly [Scope in keyof Scopes]: CheckedScope<Scopes[Scope], P, Scope & string>;
};

type CheckedPolicy<P> = {
  readonly [Key in keyof P]: Key extends 'scopes'
    ? CheckedScopes<P[Key], P>
    : CheckedScope<P[Key], P, 'the platform'>;
};

type Origin<P> = P extends unknown
  ? string extends KeysOf<At<P, 'scopes'>>
    ? 'loaded'
    : 'written'
  : never;

/**
 * What a policy must also be, so that its links, flags and roles exist. This is a look-up, because
 * the compiler settles one by a type parameter's constraint, and would leave a condition open.
 */
export type WithKnownNames<P extends PolicyDefinition> = {
  loaded: unknown;
  written: CheckedPolicy<P>;
}[Origin<P>];

type GuestsOf<Role> = Role extends { readonly guests: infer Guests } ? Guests : never;
type RolesIn<Scope> = Scope extends unknown ? ValuesOf<At<Scope, 'roles'>> : never;

type Audience<P> = P extends unknown
  ? unknown extends P
    ? 'members'
    : true extends GuestsOf<RolesIn<ValuesOf<At<P, 'scopes'>>>>
      ? 'guests'
      : 'members'
  : never;

/** Who can be behind a locator's call: nobody too, if the policy is seen to have guests. */
export type CallerOf<P extends PolicyDefinition> = {
  members: Actor;
  guests: Actor | null;
}[Audience<P>];
