import { createContext, use, type ReactElement, type ReactNode } from 'react';
import type { Guard, Held, Holding } from './guard';

/** The shell fills in the platform and the tenant. Without it, nothing is held. */
export const HeldCapabilities = createContext<Held>({ caller: 'anonymous', scopes: {} });

/** Tells the guards below it what the caller holds in a scope, such as a room's `myCapabilities`. */
export function Capabilities({
  scope,
  children,
  ...holding
}: Holding & { scope: string; children: ReactNode }): ReactElement {
  const { caller, scopes } = use(HeldCapabilities);
  return (
    <HeldCapabilities value={{ caller, scopes: { ...scopes, [scope]: holding } }}>
      {children}
    </HeldCapabilities>
  );
}

/** Why the guard refuses the caller, or nothing if it lets them pass. */
export function useRefusal(guard: Guard): string | undefined {
  return guard(use(HeldCapabilities));
}
