import type { FastifyRequest } from 'fastify';
import type { Trail } from '../../audit/trail';
import { networkOf } from '../../server/addresses';
import type { Caller } from '../../server/caller';
import type { Credential } from '../context';
import { internalCaller } from '../operator';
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

/** The context of a request outside GraphQL, whose ticket or signed URL stands for a credential. */
export function contextBehind<Own extends Services>(
  services: Own,
  { ip, headers }: Pick<FastifyRequest, 'ip' | 'headers'>,
  credential: Credential,
  trail: Trail,
): Context & { readonly services: Own } {
  const db = services.database.manager;
  const caller = { ...internalCaller(ip), headers };
  return { services, db, credential, address: networkOf(ip), caller, trail };
}

/** A value that is no text names a tenant that nobody has, and never counts as none. */
function readNamedTenant(value: unknown): string | undefined {
  if (value == null || value === '') return undefined;
  return typeof value === 'string' ? value.trim() : 'malformed';
}
