import {
  createContext,
  use,
  useEffect,
  useEffectEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { operationOf, type ApiError, type Result } from '../api/http';
import type { Session } from '../api/session';
import { useAnswer } from '../api/use-answer';
import { useSession, useSessionStatus } from '../api/use-session';
import { useSubscription } from '../api/use-subscription';
import {
  SignedInAccountDocument,
  SignedInAccountWithTenantIdDocument,
  SignedInTenantDocument,
  SignedInTenantRoleChangedDocument,
  type AccountFragment,
  type SignedInTenantQuery,
} from '../generated';
import { HeldCapabilities } from '../guards/capabilities';
import type { Held } from '../guards/guard';
import { useServerInfo } from '../shell/server-info';

interface Standing {
  readonly viewer?: AccountFragment | null;
  readonly tenant?: SignedInTenantQuery['tenant'];
  /** Why a member may not use their tenant, as when they are deactivated. */
  readonly tenantRefusal?: string;
}

interface Account extends Standing {
  readonly error?: ApiError;
  /** Reads the capabilities again. Call it after changing them, as by joining a tenant. */
  readonly refetch: () => Promise<void>;
}

const CurrentAccount = createContext<Account>({ refetch: () => Promise.resolve() });

export function useAccount(): Account {
  return use(CurrentAccount);
}

async function readStanding(session: Session, hasTenants: boolean): Promise<Result<Standing>> {
  if (!hasTenants) return session.send(operationOf(SignedInAccountDocument, {}));
  const account = await session.send(operationOf(SignedInAccountWithTenantIdDocument, {}));
  const viewer = account.data?.viewer;
  // Asking without a tenant would put a refusal in the audit trail at each visit.
  if (!viewer?.tenantId) return account;
  const { data, errors } = await session.send(operationOf(SignedInTenantDocument, {}));
  return { data: { viewer, tenant: data?.tenant, tenantRefusal: errors?.[0]?.message } };
}

function scopesOf({ viewer, tenant, tenantRefusal }: Standing): Held['scopes'] {
  return {
    platform: { capabilities: viewer?.capabilities ?? [] },
    tenant:
      tenant || tenantRefusal
        ? { capabilities: tenant?.myCapabilities ?? [], explain: () => tenantRefusal }
        : undefined,
  };
}

/** Knows who is signed in, and gives the guards their platform and tenant capabilities. */
export function AccountProvider({ children }: { children: ReactNode }): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  const hasTenants = useServerInfo().enabledAreas.includes('tenants');
  const {
    data = {},
    error,
    refetch,
  } = useAnswer(username, () => readStanding(session, hasTenants));

  useSubscription(SignedInTenantRoleChangedDocument, data.tenant ? {} : 'skip', {
    onData: refetch,
    onGap: refetch,
    onEnd: refetch,
  });
  // Nothing announces a new platform role, so look whenever the user comes back.
  const onFocus = useEffectEvent(() => void refetch());
  useEffect(() => {
    addEventListener('focus', onFocus);
    return () => removeEventListener('focus', onFocus);
  }, []);

  const caller = data.viewer ? 'signed-in' : username ? 'unknown' : 'anonymous';
  return (
    <CurrentAccount value={{ ...data, error, refetch }}>
      <HeldCapabilities value={{ caller, scopes: scopesOf(data) }}>{children}</HeldCapabilities>
    </CurrentAccount>
  );
}
