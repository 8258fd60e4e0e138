import type { UsherError } from '../errors/usher-error';
import type { Actor, MachineKind } from '../policy/facts';
import type { Context, Credential } from './context';

/** A kind of caller that is no person, and how its bearer tokens are recognized. */
export interface Machine<Own extends Context> {
  readonly kind: MachineKind;
  /** What its tokens start with. */
  readonly prefix: string;
  /** Finds out whose a token is. */
  verify(services: Own['services'], token: string): Promise<Credential | UsherError>;
  /**
   * Who is calling, from what is stored now. A write holds that until it commits.
   *
   * @throws UsherError once the token has been revoked or has expired.
   */
  loadActor(context: Own, credential: Credential, tokenId: string): Promise<Actor>;
}
