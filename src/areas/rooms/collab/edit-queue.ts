import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import { appendEvents } from '../../../audit/events';
import { Trail } from '../../../audit/trail';
import { isUnavailable } from '../../../database/failures';
import { transaction } from '../../../database/transaction';
import { UsherError } from '../../../errors/usher-error';
import { authorize, callerId } from '../../context';
import { roomSubject } from '../actions/changes';
import { storeEdit } from '../actions/code';
import type { Context } from '../context';
import type { ClientUpdate } from '../document/client-updates';
import { CodeDocument } from '../document/code-document';
import { isAnothersId } from './presence-storage';

const MAX_BATCH = 400;
const LOCK_RETRY_MS = 5;
/** An item takes about 250 bytes. A document that is dropped is read again at its next edit. */
const KEPT_DOCUMENTS = {
  max: 1000,
  maxSize: 3_000_000,
  sizeCalculation: (document: CodeDocument): number => document.itemCount + 1,
  ttl: 60_000,
  ttlAutopurge: true,
};

export interface EditRequest {
  readonly context: Context;
  readonly roomId: string;
  /** An id that is known to be the caller's, and so needs no look-up. */
  readonly clientId: number | undefined;
  readonly updates: readonly ClientUpdate[];
  /** Whether an audit event commits with it. */
  readonly isAudited: boolean;
}

interface Waiting extends EditRequest {
  readonly resolve: (hasChanged: boolean) => void;
  readonly reject: (error: unknown) => void;
}

/** What one transaction has done. An edit that is not among `outcomes` found its lock taken. */
interface Progress {
  /** Whether each edit changed anything, or why it was refused. */
  readonly outcomes: Map<Waiting, boolean | UsherError>;
  /** They return to the cache once they are known to equal what has committed. */
  readonly documents: Map<string, CodeDocument>;
}

/**
 * Group commit. What is typed in all rooms while one transaction runs goes into the next, and the
 * rooms share their statements. As in a mutation, each edit is decided with its account and room locked.
 */
export class EditQueue {
  private readonly waiting: Waiting[] = [];
  private isRunning = false;
  private readonly documents = new LRUCache<string, CodeDocument>(KEPT_DOCUMENTS);

  constructor(private readonly pool: EntityManager) {}

  /**
   * Resolves once the updates have committed, with whether they changed anything.
   *
   * @throws UsherError if they are refused. None of them is applied then.
   */
  submit(request: EditRequest): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...request, resolve, reject });
      if (!this.isRunning) void this.run();
    });
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    while (this.waiting.length > 0) {
      const batch = this.waiting.splice(0, MAX_BATCH);
      const locked = await this.commit(batch);
      this.waiting.push(...locked);
      if (locked.length === batch.length) await sleep(LOCK_RETRY_MS);
    }
    this.isRunning = false;
  }

  /** Settles each edit, but for those that it gives back because another holds their lock. */
  private async commit(batch: readonly Waiting[]): Promise<Waiting[]> {
    let progress: Progress;
    try {
      progress = await transaction(this.pool, (db) => this.writeAll(db, batch));
    } catch (error) {
      return this.isolate(batch, error);
    }
    const { outcomes, documents } = progress;
    for (const [roomId, document] of documents) this.documents.set(roomId, document);
    for (const [{ resolve, reject }, outcome] of outcomes) {
      if (outcome instanceof UsherError) reject(outcome);
      else resolve(outcome);
    }
    return batch.filter((edit) => !outcomes.has(edit));
  }

  /** A fault in one room must not close the sockets of the others. */
  private async isolate(batch: readonly Waiting[], error: unknown): Promise<Waiting[]> {
    const locked: Waiting[] = [];
    for (const edit of batch) {
      if (batch.length === 1 || isUnavailable(error)) edit.reject(error);
      else locked.push(...(await this.commit([edit])));
    }
    return locked;
  }

  /** The rooms go side by side, and each room's edits in turn, so that a version has one author. */
  private async writeAll(db: EntityManager, batch: readonly Waiting[]): Promise<Progress> {
    const progress: Progress = { outcomes: new Map(), documents: new Map() };
    const isHeld = await tryLocking(db, batch);
    const turns = new Map<string, Promise<unknown>>();
    for (const edit of batch.filter((_, index) => isHeld[index])) {
      const write = async (): Promise<unknown> =>
        progress.outcomes.set(edit, await this.write(db, edit, progress.documents));
      turns.set(edit.roomId, turns.get(edit.roomId)?.then(write) ?? write());
    }
    // None may still be running when the transaction is rolled back.
    await Promise.allSettled(turns.values());
    await Promise.all(turns.values());
    return progress;
  }

  private async write(
    db: EntityManager,
    { roomId, clientId, updates, isAudited, ...request }: EditRequest,
    documents: Progress['documents'],
  ): Promise<boolean | UsherError> {
    const context = { ...request.context, db, trail: new Trail('editCode', { source: 'collab' }) };
    const document = documents.get(roomId) ?? (await this.takeDocument(db, roomId));
    documents.set(roomId, document);
    if (!updates.some((update) => document.isChangedBy(update))) return false;

    let edit;
    try {
      await authorize(context, 'code:edit', { scope: 'room', id: roomId });
      const unproven = document.authorsOf(updates).filter((id) => id !== clientId);
      if (unproven.length > 0) await assertOwnIds(context, roomId, unproven);
      // An update that throws may have been applied in part.
      documents.delete(roomId);
      edit = document.apply(updates, context.services.settings.maxCodeBytes);
      documents.set(roomId, document);
    } catch (error) {
      // Facts that failed to load have failed the transaction too.
      if (error instanceof UsherError && error.code !== 'SERVICE_UNAVAILABLE') return error;
      throw error;
    }
    await storeEdit(context, edit);
    context.trail.about(roomSubject(roomId));
    if (isAudited) await appendEvents(db, [context.trail.toEvent('approved')]);
    return true;
  }

  private takeDocument(db: EntityManager, roomId: string): Promise<CodeDocument> {
    const document = this.documents.get(roomId) ?? new CodeDocument(roomId);
    this.documents.delete(roomId);
    return document.catchUp(db);
  }
}

/** What the id's owner types meanwhile would pass for known, and be dropped without a word. */
async function assertOwnIds(context: Context, roomId: string, ids: number[]): Promise<void> {
  if (!(await isAnothersId(context.db, { roomId, userId: callerId(context) }, ids))) return;
  const message = "The update is written under the client id of another account's editor.";
  throw new UsherError('FORBIDDEN', 'FOREIGN_CLIENT_ID', message);
}

/** Waits for no lock, so that one busy room holds up no other. A room that is gone needs none. */
async function tryLocking(db: EntityManager, batch: readonly EditRequest[]): Promise<boolean[]> {
  const rows = await db.query<{ isHeld: boolean }[]>(
    `SELECT EXISTS (SELECT FROM users WHERE id = user_id FOR NO KEY UPDATE SKIP LOCKED) AND (
       EXISTS (SELECT FROM rooms WHERE id = room_id FOR NO KEY UPDATE SKIP LOCKED)
       OR NOT EXISTS (SELECT FROM rooms WHERE id = room_id OFFSET 0)
     ) AS "isHeld"
     FROM unnest($1::uuid[], $2::uuid[]) WITH ORDINALITY AS asked (user_id, room_id, ordinal)
     ORDER BY ordinal`,
    [batch.map(({ context }) => callerId(context)), batch.map(({ roomId }) => roomId)],
  );
  return rows.map(({ isHeld }) => isHeld);
}
