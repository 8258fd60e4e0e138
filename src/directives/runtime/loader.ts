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

type Waiting = readonly [id: string, entry: Entry];

/**
 * Asks a source about each id once. The DataLoader only batches: its cache would hold promises,
 * and an entry that has loaded is read without one.
 */
export class Loader<Context> {
  private readonly entries = new Map<string, Entry>();
  private readonly batches = new DataLoader<Waiting, void>((all) => this.load(all), UNCACHED);

  constructor(
    private readonly source: Source<Context>,
    private readonly actor: Actor,
    private readonly asker: Asker<Context>,
  ) {}

  entryFor(id: string): Entry {
    let entry = this.entries.get(id);
    if (!entry) {
      entry = new Entry({ actor: this.actor, id });
      entry.pending = this.batches.load([id, entry]);
      this.entries.set(id, entry);
    }
    return entry;
  }

  private async load(waiting: readonly Waiting[]): Promise<void[]> {
    const { actor, asker } = this;
    const { name, batch, toFacts } = this.source;
    try {
      // Frozen, because answers are matched by position and the function might sort the ids.
      const ids = Object.freeze(waiting.map(([id]) => id));
      const answers: unknown = await batch?.(ids, actor, asker.context);
      expectOneEach(answers, ids, name);
      waiting.forEach(([id, entry], index) => {
        const answer = answers[index];
        if (answer instanceof Error) entry.failure = asker.failureOf(answer);
        else entry.facts = toFacts(answer, name, actor, id);
      });
    } catch (error) {
      // One malformed answer casts doubt on them all.
      for (const [id, entry] of waiting) {
        entry.facts = { actor, id };
        entry.failure = asker.failureOf(error);
      }
    }
    return waiting.map(([, entry]) => (entry.pending = undefined));
  }
}
