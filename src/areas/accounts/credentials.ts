import type { Context, Services } from './context';
import { isUnavailable } from '../../database/failures';
import { UsherError } from '../../errors/usher-error';
import { readBearer } from '../../identity/bearer';
import type { Actor } from '../../policy/facts';
import { loadPerson } from './actor';
import { verifyToken } from './outside-tokens';

/** Reads an `Authorization` value. A bad one is no error yet: public fields do not mind it. */
export async function readCredential(
  services: Services,
  authorization: unknown,
): Promise<Context['credential']> {
  const token = readBearer(authorization);
  if (typeof token !== 'string') return token;
  const machine = services.machines.find(({ prefix }) => token.startsWith(prefix));
  try {
    return await (machine ? machine.verify(services, token) : verifyToken(services, token));
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    const message = 'The database is unavailable. Try again shortly.';
    return new UsherError('SERVICE_UNAVAILABLE', 'DATABASE_UNAVAILABLE', message);
  }
}

/** Who is calling, be it a person or a machine. */
export function loadActor(context: Context): Promise<Actor | null> {
  const { credential, services } = context;
  if (credential instanceof UsherError || !credential?.machine) return loadPerson(context);
  const { kind, tokenId } = credential.machine;
  const machine = services.machines.find((candidate) => candidate.kind === kind);
  if (!machine) throw new Error(`No area accepts a caller of the kind "${kind}".`);
  return machine.loadActor(context, credential, tokenId);
}
