import { createContext, use } from 'react';
import type { ServerInfoQuery } from '../generated';

export const WITHOUT_ACCOUNTS: ServerInfoQuery = { enabledAreas: [], demoAccounts: [] };

export const ServerInfo = createContext(WITHOUT_ACCOUNTS);

/** What the server tells anyone about itself. */
export function useServerInfo(): ServerInfoQuery {
  return use(ServerInfo);
}

export function useHasAccounts(): boolean {
  return useServerInfo().enabledAreas.includes('accounts');
}
