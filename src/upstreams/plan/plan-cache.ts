import type { DocumentNode, OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Variables } from './assumptions';
import type { GatewaySchema } from './gateway-schema';
import { OperationPlan } from './operation-plan';

const MAX_OPERATIONS = 1000;
/** In planned fields, each of which takes about a kilobyte with its part of the parsed document. */
const MAX_SIZE = 50_000;
/** One for each way in which variables settle an operation's `@skip`s and defaults. */
const MAX_VARIANTS = 8;

interface Entry {
  readonly plans: readonly OperationPlan[];
  readonly size: number;
}

/** The plans of the operations that ran most recently. */
export class PlanCache {
  private readonly entries = new LRUCache<OperationDefinitionNode, Entry>({
    max: MAX_OPERATIONS,
    maxSize: MAX_SIZE,
    sizeCalculation: ({ size }) => size,
  });

  constructor(private readonly gateway: GatewaySchema) {}

  planFor(
    document: DocumentNode,
    operation: OperationDefinitionNode,
    variables: Variables,
  ): OperationPlan {
    const plans = this.entries.get(operation)?.plans ?? [];
    const known = plans.find(({ assumptions }) => assumptions.holdFor(variables));
    if (known) return known;
    const plan = new OperationPlan(this.gateway, document, operation, variables);
    this.keep(operation, [plan, ...plans.slice(0, MAX_VARIANTS - 1)]);
    return plan;
  }

  /** Counts what a plan has grown by while it ran. */
  reweigh({ operation }: OperationPlan): void {
    const entry = this.entries.peek(operation);
    if (entry && sizeOf(entry.plans) !== entry.size) this.keep(operation, entry.plans);
  }

  private keep(operation: OperationDefinitionNode, plans: readonly OperationPlan[]): void {
    this.entries.set(operation, { plans, size: sizeOf(plans) });
  }
}

function sizeOf(plans: readonly OperationPlan[]): number {
  return plans.reduce((sum, { size }) => sum + size, 0);
}
