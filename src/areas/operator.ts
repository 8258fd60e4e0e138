import type { EntityManager } from 'typeorm';
import { write, type Context, type Services } from './context';
import { Trail } from '../audit/trail';
import type { Caller } from '../server/caller';

/** The caller of work that no request has asked for. `address` names where it came from. */
export function internalCaller(address: string): Caller {
  const addResponseHeader = (): void => undefined;
  return { authorization: undefined, address, headers: {}, addResponseHeader, transport: 'http' };
}

interface Deed {
  readonly operation: string;
  /** Goes into its audit event. It says, in `source`, where the action came from. */
  readonly details: Readonly<Record<string, string>>;
  readonly userId?: string;
  readonly db?: EntityManager;
}

/** Runs an action for whoever runs the process. No guard applies, but it is on record. */
export function actAsOperator<Own extends Services, Result>(
  services: Own,
  { operation, details, userId, db = services.database.manager }: Deed,
  action: (context: Context & { readonly services: Own }) => Promise<Result>,
): Promise<Result> {
  const trail = new Trail(operation, details);
  if (userId) trail.by(userId);
  const credential = userId ? { userId } : null;
  return write(
    { services, db, credential, address: 'operator', caller: internalCaller('operator'), trail },
    action,
  );
}
