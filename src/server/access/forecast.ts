import type { Guard } from '../../directives/plan';
import type { Entry, FactStore } from '../../directives/runtime/fact-store';
import { readId, type Id } from '../../directives/runtime/ids';
import { verdictAhead, verdictOn } from '../../directives/runtime/judge';
import type { Facts } from '../../policy/facts';
import { cluesFrom, evidentId, type Clue, type Evidence } from './evidence';
import { showGuard, type Finding } from './guards';
import type { AccessGuard, AccessStage } from './generated';

/** Where guards stand in an operation. */
export interface Site {
  readonly object: Evidence;
  readonly args?: unknown;
  /** Whether the root field above admits agents. */
  readonly admitsAgents: boolean;
}

export interface Forecast {
  readonly guards: readonly AccessGuard[];
  readonly isRefused: boolean;
  readonly clues: readonly Clue[];
}

/** Asks guards in turn. Like the engine, it loads no fact for those behind a refusal. */
export async function forecast<Context>(
  store: FactStore<Context>,
  staged: readonly (readonly [Guard, AccessStage])[],
  site: Site,
): Promise<Forecast> {
  const guards: AccessGuard[] = [];
  const clues: Clue[] = [];
  let isRefused = false;
  for (const [guard, stage] of staged) {
    if (isRefused) {
      guards.push(showGuard(guard, stage));
      continue;
    }
    const { finding, facts } = await ask(store, guard, site);
    const shown = showGuard(guard, stage, finding);
    // That a person is no machine is not worth a line.
    if (guard.rule.kind === 'admits' && shown.verdict === 'ALLOWED') continue;
    guards.push(shown);
    clues.push(...cluesFrom(guard, facts));
    isRefused = shown.verdict === 'REFUSED';
  }
  return { guards, isRefused, clues };
}

async function ask<Context>(
  store: FactStore<Context>,
  guard: Guard,
  { object, args, admitsAgents }: Site,
): Promise<{ finding: Finding; facts: Facts }> {
  const { actor } = (await load(store, guard, undefined)).facts;
  const readsObject = guard.id?.from === 'parent';
  const id = readsObject ? evidentId(guard, object, actor) : readId(guard.id, undefined, args);

  const entry = await load(store, guard, id);
  const facts = { ...entry.facts, admitsAgents };
  const verdict =
    id === undefined ? verdictAhead(guard, entry, facts) : verdictOn(guard.rule, entry, facts);
  if (verdict) return { finding: verdict, facts };
  const dependsOn = `It depends on the object: only running tells which ${object.type.name} this is.`;
  return { finding: { dependsOn }, facts };
}

async function load<Context>(store: FactStore<Context>, guard: Guard, id: Id): Promise<Entry> {
  for (;;) {
    const entry = store.entryFor(guard, id);
    if (!entry.pending) return entry;
    await entry.pending;
  }
}
