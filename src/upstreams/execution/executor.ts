import {
  execute,
  GraphQLError,
  Kind,
  OperationTypeNode,
  subscribe,
  type DocumentNode,
  type ExecutionResult,
  type FieldNode,
  type OperationDefinitionNode,
} from 'graphql';
import type { Runtime } from '../../directives/runtime/field-guard';
import type { Forwarding } from '../callers';
import type { Variables } from '../plan/assumptions';
import type { GatewaySchema } from '../plan/gateway-schema';
import type { OperationPlan } from '../plan/operation-plan';
import { PlanCache } from '../plan/plan-cache';
import { withSentDigits, type VariableValues } from '../variables';
import type { Run } from './exchange';
import { executeMutation, executeQuery } from './execution';
import type { Host } from './host';
import { subscribeTo } from './subscription';

/** A valid operation, with the values of its variables. */
export interface Executable {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly variables: VariableValues;
}

export type Executed = ExecutionResult | AsyncIterableIterator<ExecutionResult>;

/** Runs operations: by their plans where they have upstreams' fields, and else by graphql-js. */
export class Executor<Context extends Forwarding> {
  private readonly plans: PlanCache;

  constructor(
    private readonly gateway: GatewaySchema,
    private readonly runtime: Runtime<Context>,
    private readonly host: Host<Context>,
  ) {
    this.plans = new PlanCache(gateway);
  }

  async execute(executable: Executable, context: Context): Promise<Executed> {
    const { document, definition, variables } = executable;
    const { schema, upstreams } = this.gateway;
    if (upstreams.length === 0 || !schema.getRootType(definition.operation)) {
      return this.resolve(executable, context);
    }
    const coerced = Object.assign(Object.create(null) as Variables, variables.coerced);
    let plan: OperationPlan;
    try {
      plan = this.plans.planFor(document, definition, coerced);
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error], data: null };
      throw error;
    }
    if (plan.byUpstream.size === 0) return this.resolve(executable, context);

    const run: Run<Context> = {
      schema,
      plan,
      runtime: this.runtime,
      host: this.host,
      variables: coerced,
      outgoing: withSentDigits(schema, definition, variables) ?? coerced,
      query: (operation) => single(this.execute({ ...executable, definition: operation }, context)),
    };
    const executed = await this.follow(run, executable, context);
    this.plans.reweigh(plan);
    return executed;
  }

  private follow(run: Run<Context>, executable: Executable, context: Context): Promise<Executed> {
    const { definition } = executable;
    const resolve = (selections: readonly FieldNode[]): Promise<ExecutionResult> => {
      const part = {
        ...definition,
        selectionSet: { kind: Kind.SELECTION_SET, selections },
      } as const;
      return single(this.resolve({ ...executable, definition: part }, context));
    };
    const [root] = run.plan.roots;
    if (definition.operation === OperationTypeNode.SUBSCRIPTION && root?.upstream) {
      return subscribeTo(root, run, context);
    }
    const isMutation = definition.operation === OperationTypeNode.MUTATION;
    return (isMutation ? executeMutation : executeQuery)(run, context, resolve);
  }

  private async resolve(executable: Executable, contextValue: Context): Promise<Executed> {
    const { document, definition, variables } = executable;
    const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
    const start = definition.operation === OperationTypeNode.SUBSCRIPTION ? subscribe : execute;
    return start({
      schema: this.gateway.schema,
      document: { kind: Kind.DOCUMENT, definitions: [definition, ...fragments] },
      variableValues: variables.coercible,
      contextValue,
    });
  }
}

/** Only a subscription gives a stream. */
function single(executed: Promise<Executed>): Promise<ExecutionResult> {
  return executed as Promise<ExecutionResult>;
}
