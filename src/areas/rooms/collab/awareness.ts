import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Profile } from '../../accounts';
import { loadPresence, writePresence } from './presence-storage';
import { assertSmall, type AwarenessEntry } from './protocol';

/** One socket's part in a room's awareness. It speaks for one client id, under its account's name. */
export class Awareness {
  private readonly connectionId = randomUUID();
  private own: AwarenessEntry | undefined;
  private readonly sent = new Map<number, AwarenessEntry>();

  constructor(
    private readonly db: EntityManager,
    private readonly roomId: string,
    private readonly user: Profile,
  ) {}

  /** Set once the id is known to be this account's. */
  get clientId(): number | undefined {
    return this.own?.clientId;
  }

  /** A client also repeats each entry that it hears of, which is no fault and is ignored. */
  ownAmong(entries: readonly AwarenessEntry[]): AwarenessEntry | undefined {
    const entry = entries.find(({ clientId, clock, state }) =>
      this.own
        ? clientId === this.own.clientId
        : state !== null && clock > (this.sent.get(clientId)?.clock ?? -1),
    );
    if (entry) assertSmall(entry);
    return entry;
  }

  /** Gives what to tell this socket's client, if anything. */
  async publish(entry: AwarenessEntry): Promise<AwarenessEntry[]> {
    const isFirst = this.own === undefined;
    if (!isFirst && entry.clientId !== this.own?.clientId) return [];
    if (!(await this.write({ ...entry, state: entry.state && this.named(entry.state) }))) return [];
    this.own = entry;
    // Peers ignore a clock that they have seen, as after a reconnection, and a clock of 0.
    // A client that hears of its own removal sends its state again, with the next clock.
    return isFirst ? [{ ...entry, state: null }] : [];
  }

  async withdraw(): Promise<void> {
    if (this.own?.state) await this.write({ ...this.own, state: null });
  }

  /** What this socket has not been told. Its own entries are what keeps a lone client connected. */
  async readChanges(): Promise<AwarenessEntry[]> {
    const changed = (await this.readAll()).filter(({ clientId, clock, state }) => {
      const last = this.sent.get(clientId);
      return last ? last.clock !== clock || last.state !== state : state !== null;
    });
    for (const entry of changed) this.sent.set(entry.clientId, entry);
    return changed;
  }

  readAll(): Promise<AwarenessEntry[]> {
    return loadPresence(this.db, this.roomId);
  }

  private write(entry: AwarenessEntry): Promise<boolean> {
    const { db, roomId, user, connectionId } = this;
    return writePresence(db, { ...entry, roomId, userId: user.id, connectionId });
  }

  /** Editors' bindings show `user.name`. The rest of `user`, such as a colour, is the client's. */
  private named(state: string): string {
    const given = JSON.parse(state) as { readonly user?: unknown };
    const { id, username, displayName } = this.user;
    const chosen = typeof given.user === 'object' ? given.user : null;
    const user = { ...chosen, id, username, name: displayName ?? username };
    return JSON.stringify({ ...given, user });
  }
}
