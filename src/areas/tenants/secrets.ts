import { UsherError } from '../../errors/usher-error';
import type { Context } from './context';
import type { Credential } from '../context';
import { hashSecret, newSecret } from '../../identity/secret';

/** A secret as it is looked up. It names its tenant, so that no look-up has to pass the wall. */
export interface Fingerprint {
  readonly tenantId: string;
  readonly hash: string;
}

const BODY = /^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})[\w-]{43}$/;

export function newTenantSecret(prefix: string, tenantId: string): ReturnType<typeof newSecret> {
  return newSecret(prefix + tenantId.replaceAll('-', ''));
}

/** Null for what `newTenantSecret` cannot have made. */
export function readSecret(prefix: string, secret: string): Fingerprint | null {
  const groups = secret.startsWith(prefix) && BODY.exec(secret.slice(prefix.length))?.slice(1);
  if (!groups || !/^[0-9a-f]+$/.test(groups.join(''))) return null;
  return { tenantId: groups.join('-'), hash: hashSecret(secret) };
}

interface KeyHolder {
  readonly id: string;
  readonly tenantId: string;
}

/** An API key acts under its own id, and its token id says where to find it. */
export function credentialOf({ id, tenantId }: KeyHolder): Credential {
  return { userId: id, machine: { kind: 'apiKey', tokenId: `${tenantId}/${id}` } };
}

export function keyHolderOf(credential: Context['credential']): KeyHolder {
  const machine = credential instanceof UsherError ? undefined : credential?.machine;
  const [tenantId, id] = machine?.kind === 'apiKey' ? machine.tokenId.split('/') : [];
  if (!tenantId || !id) throw new Error('The caller is no API key.');
  return { id, tenantId };
}
