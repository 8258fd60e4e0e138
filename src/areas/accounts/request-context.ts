import type { Trail } from '../../audit/trail';
import { networkOf } from '../../server/addresses';
import type { Caller } from '../../server/caller';
import type { Context, Services } from './context';
import { readCredential } from './credentials';

/** The context of one request, with its token verified. */
export async function contextFor<Own extends Services>(
  services: Own,
  caller: Caller,
  trail: Trail,
): Promise<Context & { readonly services: Own }> {
  return {
    services,
    db: services.database.manager,
    credential: await readCredential(services, caller.authorization),
    address: networkOf(caller.address),
    namedTenant: readNamedTenant(caller.tenant),
    caller,
    trail,
  };
}

/** A value that is no text names a tenant that nobody has, and never counts as none. */
function readNamedTenant(value: unknown): string | undefined {
  if (value == null || value === '') return undefined;
  return typeof value === 'string' ? value.trim() : 'malformed';
}
