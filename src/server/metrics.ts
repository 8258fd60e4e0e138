import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { BatchFunction } from '../directives/options';

const BUCKET_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export interface QueueDepth {
  readonly task: string;
  readonly state: string;
  readonly jobs: number;
}

type Batches<Answer, Context> = Readonly<
  Record<string, BatchFunction<Answer, Context> | undefined>
>;

/** What one process has done. No label holds anything that a client chooses. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly registers = [this.registry];
  /** Plain numbers until a scrape, because one query can make thousands of decisions. */
  private decisions = { allowed: 0, denied: 0 };

  private readonly requests = new Counter({
    name: 'usher_http_requests_total',
    help: 'HTTP requests that were answered.',
    labelNames: ['route', 'status'],
    registers: this.registers,
  });
  private readonly operations = new Histogram({
    name: 'usher_operation_duration_seconds',
    help: 'The time from a parsed operation to its result, or to the start of its subscription.',
    labelNames: ['transport', 'status'],
    buckets: BUCKET_SECONDS,
    registers: this.registers,
  });
  private readonly verdicts = new Counter({
    name: 'usher_decisions_total',
    help: 'Decisions of guards.',
    labelNames: ['verdict'],
    registers: this.registers,
  });
  private readonly batches = new Counter({
    name: 'usher_loader_batches_total',
    help: "Batches in which guards' facts were loaded.",
    labelNames: ['kind', 'loader'],
    registers: this.registers,
  });
  private readonly batchedIds = new Counter({
    name: 'usher_loader_ids_total',
    help: 'Ids in those batches.',
    labelNames: ['kind', 'loader'],
    registers: this.registers,
  });
  private readonly jobs = new Gauge({
    name: 'usher_queue_jobs',
    help: 'Jobs in the queue that all replicas share.',
    labelNames: ['task', 'state'],
    registers: this.registers,
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  countRequest(route: string, status: number): void {
    this.requests.inc({ route, status });
  }

  countOperation(transport: string, status: number, ms: number): void {
    this.operations.observe({ transport, status }, ms / 1000);
  }

  countDecision(isAllowed: boolean): void {
    if (isAllowed) this.decisions.allowed++;
    else this.decisions.denied++;
  }

  /** The same batch functions, counted. */
  counted<Answer, Context>(
    kind: string,
    batches: Batches<Answer, Context>,
  ): Record<string, BatchFunction<Answer, Context>> {
    const entries = Object.entries(batches).flatMap(([loader, batch]) => {
      if (!batch) return [];
      const counting: typeof batch = (ids, actor, context) => {
        this.batches.inc({ kind, loader });
        this.batchedIds.inc({ kind, loader }, ids.length);
        return batch(ids, actor, context);
      };
      return [[loader, counting] as const];
    });
    return Object.fromEntries(entries);
  }

  /** In Prometheus's text format. */
  report(queue: readonly QueueDepth[]): Promise<string> {
    for (const [verdict, count] of Object.entries(this.decisions)) {
      this.verdicts.inc({ verdict }, count);
    }
    this.decisions = { allowed: 0, denied: 0 };
    this.jobs.reset();
    for (const { task, state, jobs } of queue) this.jobs.set({ task, state }, jobs);
    return this.registry.metrics();
  }
}
