import { createContext, use, useSyncExternalStore } from 'react';
import type { Session, SessionStatus } from './session';

export const CurrentSession = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(CurrentSession);
  if (!session) throw new Error('This component must stand inside <CurrentSession>.');
  return session;
}

export function useSessionStatus(): SessionStatus {
  const session = useSession();
  return useSyncExternalStore(session.watch, () => session.status);
}
