import { createContext, use } from 'react';
import type { ServerInfoQuery } from '../generated';

export const ServerInfo = createContext<ServerInfoQuery>({ enabledAreas: [], demoAccounts: [] });

/** What the server tells anyone about itself. */
export function useServerInfo(): ServerInfoQuery {
  return use(ServerInfo);
}
