import DataLoader from 'dataloader';
import type { UsherError } from '../../errors/usher-error';
import type { Actor, Facts } from '../../policy/facts';
import type { BatchFunction } from '../options';
import { expectOneEach } from './answers';
import { Entry } from './entry';

/** A batch function from the options, and how to make facts of one of its answers. */
export interface Source<Context> {
  /** Such as `"memberships.room"`, for messages. */
  readonly name: string;
  readonly batch: BatchFunction<unknown, Context> | undefined;
  readonly toFacts: (answer: unknown, name: string, actor: Actor, id: string) => Facts;
}

export interface Asker<Context> {
  readonly context: Context;
  failureOf(error: unknown): UsherError;
}

const UNCACHED = { cache: false };

/**
 * Asks a source about each id once. The DataLoader only batches: its cache would hold promises,
 * and an entry that has loaded is read without one.
 */
export class Loader<Context> {
  private readonly entries = new Map<string, Entry>();
  private batches: DataLoader<string, void> | undefined;

  constructor(
    private readonly source: Source<Context>,
    private readonly actor: Actor,
    private readonly asker: Asker<Context>,
  ) {}

  entryFor(id: string, isAlone = false): Entry {
    let entry = this.entries.get(id);
    if (!entry) {
      entry = new Entry({ actor: this.actor, id });
      this.entries.set(id, entry);
      entry.pending = isAlone ? this.load([id]) : this.loadInBatch(id);
    }
    return entry;
  }

  private loadInBatch(id: string): Promise<void> {
    this.batches ??= new DataLoader(
      (ids) => this.load(ids).then(() => ids.map(() => undefined)),
      UNCACHED,
    );
    return this.batches.load(id);
  }

  private load(ids: readonly string[]): Promise<void> {
    let answers: unknown;
    try {
      // Frozen, because answers are matched by position and the function might sort the ids.
      answers = this.source.batch?.(Object.freeze(ids), this.actor, this.asker.context);
    } catch (error) {
      return Promise.resolve().then(() => this.fail(ids, error));
    }
    return Promise.resolve(answers).then(
      (given) => this.settle(ids, given),
      (error) => this.fail(ids, error),
    );
  }

  private settle(ids: readonly string[], answers: unknown): void {
    const { name, toFacts } = this.source;
    try {
      expectOneEach(answers, ids, name);
      ids.forEach((id, index) => {
        const [entry, answer] = [this.entryFor(id), answers[index]];
        if (answer instanceof Error) entry.failure = this.asker.failureOf(answer);
        else entry.facts = toFacts(answer, name, this.actor, id);
        entry.pending = undefined;
      });
    } catch (error) {
      // One malformed answer casts doubt on them all.
      this.fail(ids, error);
    }
  }

  private fail(ids: readonly string[], error: unknown): void {
    for (const id of ids) {
      const entry = this.entryFor(id);
      entry.facts = { actor: this.actor, id };
      entry.failure = this.asker.failureOf(error);
      entry.pending = undefined;
    }
  }
}
