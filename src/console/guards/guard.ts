/** What the caller holds in one scope, as the server last said. */
export interface Holding {
  readonly capabilities: readonly string[];
  /** A better sentence than the usual one for why a capability is missing, if there is one. */
  readonly explain?: (capability: string) => string | undefined;
}

export interface Held {
  /** `unknown` while the account's capabilities are loading. */
  readonly caller: 'unknown' | 'anonymous' | 'signed-in';
  readonly scopes: Readonly<Record<string, Holding | undefined>>;
}

/** Says why the caller may not, or nothing if they may. The server checks regardless. */
export type Guard = (held: Held) => string | undefined;

export const anyone: Guard = () => undefined;

export const signedIn: Guard = ({ caller }) =>
  caller === 'signed-in' ? undefined : 'You need to sign in.';

export function holds(scope: string, capability: string): Guard {
  return (held) => {
    const holding = held.scopes[scope];
    if (holding?.capabilities.includes(capability)) return signedIn(held);
    const where = holding ? '' : `, and are in no ${scope}`;
    return (
      signedIn(held) ??
      holding?.explain?.(capability) ??
      `You need the ${scope} capability “${capability}”${where}.`
    );
  };
}

export function anyOf(first: Guard, ...others: Guard[]): Guard {
  return (held) => {
    const refusals = new Set([first, ...others].map((guard) => guard(held)));
    return refusals.has(undefined) ? undefined : [...refusals].join(' Or: ');
  };
}
