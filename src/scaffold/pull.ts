import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { CheckError, type Problem } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { didYouMean } from '../errors/wording';
import { readSdl } from '../files/sdl';
import type { UpstreamConfig } from '../upstreams/config';
import { brokenQueries, type GatewayConfig } from './dependent-queries';
import { merge, type Change } from './merge';
import { printRecord, recordPathOf } from './record';
import { fetchServiceSchema, readServiceSchema } from './service/service-schema';
import type { ServiceSchema } from './service/service-schema';

export interface PullOptions {
  /** Only the upstream of this name. */
  readonly upstream?: string;
  /** A file to take in place of the service's answer. */
  readonly from?: string;
}

/** What a pull is to do for one upstream. */
export interface Update {
  readonly upstream: string;
  readonly file: string;
  readonly hasDrift: boolean;
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
  /** The queries in usher.yml that the service no longer fits. */
  readonly problems: readonly Problem[];
  /** By path, the new text of each file that changes. */
  readonly writes: ReadonlyMap<string, string>;
}

/** Introspection takes longer than the operations that `timeoutMs` is set for. */
const LEAST_TIMEOUT_MS = 30_000;
const REMEDIES = {
  unreachable: 'Start it, or correct "url".',
  refused: 'Give it its secret under "headers", or pull from a file with --from.',
};

/** Reads every service and changes nothing, so that one failure leaves all files as they are. */
export async function planUpdates(config: GatewayConfig, options: PullOptions): Promise<Update[]> {
  const updates: Update[] = [];
  for (const upstream of chooseUpstreams(config, options)) {
    const file = readSdl(upstream.schema);
    const service = options.from ? readServiceSchema(options.from) : await ask(upstream, config);
    const recordPath = recordPathOf(upstream.schema);
    const record = existsSync(recordPath) ? readSdl(recordPath) : undefined;
    const { text, changes, hasServiceChanged } = merge(file, record, service.document);

    const writes = new Map<string, string>();
    if (text !== file.loc?.source.body) writes.set(upstream.schema, text);
    // Last, so that an interrupted pull never takes what is new for what was removed.
    if (!record || hasServiceChanged) writes.set(recordPath, printRecord(service.document));
    const problems = brokenQueries(config, upstream, service.document);
    const firstNote =
      `There is no ${recordPath} yet, so what the file lacks counts as removed on purpose. ` +
      'To expose one of those, copy it from the record that a pull writes.';
    updates.push({
      upstream: upstream.name,
      file: upstream.schema,
      hasDrift:
        hasServiceChanged || changes.length + problems.length > 0 || writes.has(upstream.schema),
      changes,
      notes: record ? service.notes : [...service.notes, firstNote],
      problems,
      writes,
    });
  }
  return updates;
}

function chooseUpstreams(
  { upstreams }: GatewayConfig,
  { upstream, from }: PullOptions,
): UpstreamConfig[] {
  const chosen = upstreams.filter(({ name }) => name === (upstream ?? name));
  const names = upstreams.map(({ name }) => name);
  if (chosen.length === 0) {
    throw new SetupError(
      upstream === undefined
        ? 'The configuration has no "upstreams", so there is nothing to pull.'
        : `There is no upstream "${upstream}".${didYouMean(upstream, names)}`,
    );
  }
  if (from !== undefined && chosen.length > 1) {
    throw new SetupError('--from holds the schema of one upstream. Name it with --upstream.');
  }
  return chosen;
}

async function ask(upstream: UpstreamConfig, config: GatewayConfig): Promise<ServiceSchema> {
  const timeoutMs = Math.max(upstream.timeoutMs, LEAST_TIMEOUT_MS);
  try {
    return await fetchServiceSchema({ ...upstream, timeoutMs, secrets: config.secrets }, REMEDIES);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const place = config.placeOf(['upstreams', config.upstreams.indexOf(upstream), 'url']);
    const message = `${upstream.name}: ${error.message}`;
    throw new CheckError([{ severity: 'error', code: 'UPSTREAM_UNAVAILABLE', message, place }]);
  }
}

/** Writes every file beside its place first, so that a reader never sees half of one. */
export function applyUpdates(updates: readonly Update[]): void {
  const drafts = new Map<string, string>();
  try {
    for (const [file, text] of updates.flatMap(({ writes }) => [...writes])) {
      const exists = existsSync(file);
      const target = exists ? realpathSync(file) : file;
      const draft = `${target}.${process.pid}.tmp`;
      drafts.set(draft, target);
      const hasCrlf = exists && /\r\0?\n/.test(readFileSync(target, 'latin1'));
      writeFileSync(draft, hasCrlf ? text.replaceAll('\n', '\r\n') : text, { flush: true });
      if (exists) chmodSync(draft, statSync(target).mode);
    }
    for (const [draft, target] of drafts) renameSync(draft, target);
  } catch (cause) {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new SetupError(`The schema cannot be written: ${reason}`, { cause });
  }
}
