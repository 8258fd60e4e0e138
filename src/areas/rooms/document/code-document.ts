import type { EntityManager } from 'typeorm';
import * as Y from 'yjs';
import { UsherError } from '../../../errors/usher-error';
import { loadCode } from '../loaders';
import { spliceBetween } from '../splice';
import { additionsTo, deletesFrom, malformed, TEXT_NAME } from './client-updates';
import type { ClientUpdate } from './client-updates';
import { isWellPlaced } from './placement';
import { BEGINNING, loadUpdates, type Edit } from './storage';

/** The server's own edits take turns under the room's lock, so all of them can share one id. */
const SERVER_CLIENT_ID = 0;
const NO_CHANGE = Y.mergeUpdates([]);
const COMPACT_EVERY = 100;
const COMPACT_FROM_BYTES = 8 * 1024;
/** What was deleted leaves a few bytes behind for good. This is days of typing. */
const HISTORY_BYTES = 4 * 1024 * 1024;
/** To place one item, Yjs may pass every other, and the process does nothing else meanwhile. */
const MAX_STEPS = 25_000_000;

/**
 * A room's Yjs document in memory, for whoever holds the room's lock. Readers never see it, since it
 * runs ahead of what has committed. Drop it when an edit throws, or does not commit.
 */
export class CodeDocument {
  private readonly doc = new Y.Doc();
  private readonly text = this.doc.getText(TEXT_NAME);
  private seen = BEGINNING;

  constructor(private readonly roomId: string) {}

  get version(): number {
    return Math.max(this.seen, 0);
  }

  /** Each run of text is one, and so is each run that was deleted. */
  get itemCount(): number {
    return [...this.doc.store.clients.values()].reduce((sum, items) => sum + items.length, 0);
  }

  async catchUp(db: EntityManager): Promise<this> {
    const isNew = this.seen === BEGINNING;
    for (const { update, version } of await loadUpdates(db, [this.roomId, this.seen])) {
      Y.applyUpdate(this.doc, update);
      this.seen = version;
    }
    // An empty text from before there were documents has a version, but no update.
    if (isNew) this.seen = (await loadCode(db, this.roomId))?.version ?? 0;
    return this;
  }

  isChangedBy(update: ClientUpdate): boolean {
    return additionsTo(this.doc, update).length > 0 || deletesFrom(this.doc, update);
  }

  /** The client ids under which the updates add something. */
  authorsOf(updates: readonly ClientUpdate[]): number[] {
    const added = updates.flatMap((update) => additionsTo(this.doc, update));
    return [...new Set(added.map(({ client }) => client))];
  }

  /** Changes as little as it can, so that what others type elsewhere meanwhile stays in its place. */
  replace(text: string): Edit {
    const { offset, deleteCount, insert } = spliceBetween(this.text.toJSON(), text);
    this.doc.clientID = SERVER_CLIENT_ID;
    return this.edit(() => {
      this.text.delete(offset, deleteCount);
      this.text.insert(offset, insert);
    });
  }

  /** @throws UsherError if the updates do not fit the document, or its limit. */
  apply(updates: readonly ClientUpdate[], maxCodeBytes: number): Edit {
    const added = updates.flatMap((update) => additionsTo(this.doc, update)).length;
    if (added * (added + this.itemCount) > MAX_STEPS) {
      const message = 'The update inserts in too many places at once.';
      throw new UsherError('BAD_USER_INPUT', 'UPDATE_TOO_LARGE', message);
    }
    let edit;
    try {
      edit = this.edit((transaction) => {
        for (const { bytes } of updates) Y.applyUpdate(this.doc, bytes);
        if (!isWellPlaced(transaction)) throw malformed();
      });
    } catch {
      throw malformed();
    }

    // Yjs would keep such an update, and apply it later: past the limit, and on another's permission.
    const { pendingStructs, pendingDs } = this.doc.store;
    if (pendingStructs ?? pendingDs) {
      const message = 'The update builds on one that the server lacks. Connect again, and sync.';
      throw new UsherError('CONFLICT', 'UPDATE_OUT_OF_ORDER', message);
    }
    // Code that is over a lowered limit can still be cut down.
    const isTooLong = added > 0 && Buffer.byteLength(edit.text) > maxCodeBytes;
    if (isTooLong || (edit.snapshot?.length ?? 0) > maxCodeBytes + HISTORY_BYTES) {
      const message = `The code may take ${maxCodeBytes} bytes.`;
      throw new UsherError('BAD_USER_INPUT', 'CODE_TOO_LARGE', message);
    }
    return edit;
  }

  private edit(make: (transaction: Y.Transaction) => void): Edit {
    let change = NO_CHANGE;
    const keep = (update: Uint8Array): void => void (change = update);
    this.doc.on('update', keep);
    this.doc.transact(make);
    this.doc.off('update', keep);

    const version = (this.seen = this.version + 1);
    const isDue = version % COMPACT_EVERY === 0 || change.length >= COMPACT_FROM_BYTES;
    const snapshot = isDue ? Y.encodeStateAsUpdate(this.doc) : null;
    return { roomId: this.roomId, version, text: this.text.toJSON(), change, snapshot };
  }
}
