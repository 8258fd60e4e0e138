import { collectFields, getDefinedRootType } from '@graphql-tools/utils';
import {
  getArgumentValues,
  getNamedType,
  getNullableType,
  isListType,
  Kind,
  OperationTypeNode,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type SelectionNode,
} from 'graphql';
import { objectTypesOf } from '../../directives/object-types';
import type { FieldPlan, Guard, Plan } from '../../directives/plan';
import type { FactStore } from '../../directives/runtime/fact-store';
import { toId } from '../../directives/runtime/ids';
import { guardsOfSentInputs } from '../../directives/runtime/sent-inputs';
import { UsherError } from '../../errors/usher-error';
import { cluesBelow, isCalled, unnamed, type Evidence } from './evidence';
import { forecast, type Forecast } from './forecast';
import type { AccessField, AccessGuard, AccessStage } from './generated';

/** Fragments and abstract types can multiply a short text. */
const MAX_FIELDS = 1000;

interface Selected {
  readonly object: Evidence;
  readonly path: readonly string[];
  readonly nodes: readonly [FieldNode, ...FieldNode[]];
  readonly plan: FieldPlan;
  readonly admitsAgents: boolean;
}

type Foreseen = Omit<AccessField, 'followsWrite'>;

/** Follows an operation's selections as the executor would, with guards in place of resolvers. */
export class Walk<Context> {
  private readonly entered = new Set<string>();
  private count = 0;

  constructor(
    private readonly plan: Plan,
    private readonly store: FactStore<Context>,
    /** As the previewed operation's resolvers would get it. */
    private readonly info: GraphQLResolveInfo,
    private readonly toAccountId = (sent: string) => sent,
  ) {}

  async fields(): Promise<AccessField[]> {
    const { schema, operation } = this.info;
    const root = { type: getDefinedRootType(schema, operation.operation), clues: [] };
    const branches = await this.visitAll(root, operation.selectionSet.selections);

    let hasWritten = false;
    return branches.flatMap((branch) =>
      branch.map((field) => {
        const stops = field.verdict === 'REFUSED' && field.cause?.stage !== 'RESULT';
        const wasWritten = hasWritten;
        hasWritten ||= operation.operation === OperationTypeNode.MUTATION && !stops;
        // The guards on a mutation's own result are decided after it, too.
        const isOnResult = field.cause?.stage === 'RESULT';
        return { ...field, followsWrite: isOnResult ? hasWritten : wasWritten };
      }),
    );
  }

  /** Siblings go together, so that their facts are loaded in one batch. */
  private visitAll(
    object: Evidence,
    selections: readonly SelectionNode[],
    above?: Selected,
  ): Promise<Foreseen[][]> {
    const visits = [...this.collect(object.type, selections)].map(
      async ([key, [node, ...more]]) => {
        const plan = node && this.plan.of(object.type).fields.get(node.name.value);
        // `__typename` and introspection have no guards.
        if (!node || !plan) return [];
        if (++this.count > MAX_FIELDS) throw tooManyFields();
        const path = [...(above?.path ?? []), key];
        const admitsAgents = above?.admitsAgents ?? plan.admits.includes('agent');
        return this.visit({ object, path, nodes: [node, ...more], plan, admitsAgents });
      },
    );
    return Promise.all(visits);
  }

  private async visit(selected: Selected): Promise<Foreseen[]> {
    const { object, nodes, plan, admitsAgents } = selected;
    const { schema, variableValues } = this.info;
    // The running schema's field, whose scalars read values as they would for a resolver.
    const field = object.type.getFields()[plan.field.name] ?? plan.field;
    const args = getArgumentValues(field, nodes[0], variableValues);
    const sent = guardsOfSentInputs({ ...plan, field }, args, { ...this.info, fieldNodes: nodes });
    // Any other type's guards were met in the field that returned its object.
    const onRoot = selected.path.length === 1 ? this.plan.of(object.type).guards : [];
    const own = [...(plan.admission ? [plan.admission] : []), ...onRoot, ...plan.guards];
    const staged = [...at('FIELD', own), ...at('INPUT', sent)];
    const call = await forecast(this.store, staged, { object, args, admitsAgents });
    if (call.isRefused) return [summarize(selected, call, [])];

    const clues = [...cluesBelow(object), ...call.clues];
    const id = isCalled(getNamedType(field.type), field.name) ? toId(args.id) : undefined;
    const known = isListType(getNullableType(field.type))
      ? { clues: clues.map(unnamed) }
      : { clues, askedId: id && this.toAccountId(id) };
    const results = await Promise.all(
      objectTypesOf(schema, field.type).map((type) => this.receive({ type, ...known }, selected)),
    );
    return [summarize(selected, call, results), ...results.flatMap(({ below }) => below)];
  }

  private async receive(
    object: Evidence,
    selected: Selected,
  ): Promise<Forecast & { below: Foreseen[] }> {
    const { path, nodes, admitsAgents } = selected;
    const staged = at('RESULT', this.plan.of(object.type).guards);
    const screen = await forecast(this.store, staged, { object, admitsAgents });
    // Each type of an interface leads to the same selections below, which are walked once.
    const starts = nodes.map(({ loc }) => loc?.start);
    const key = JSON.stringify([path, starts, object.type.name, object.clues]);
    if (screen.isRefused || this.entered.has(key)) return { ...screen, below: [] };
    this.entered.add(key);

    const selections = nodes.flatMap(({ selectionSet }) => selectionSet?.selections ?? []);
    return { ...screen, below: (await this.visitAll(object, selections, selected)).flat() };
  }

  private collect(
    type: GraphQLObjectType,
    selections: readonly SelectionNode[],
  ): ReadonlyMap<string, readonly FieldNode[]> {
    const { schema, fragments, variableValues } = this.info;
    const variables = { coerced: variableValues, sources: {} };
    const selectionSet = { kind: Kind.SELECTION_SET, selections } as const;
    return collectFields(schema, fragments, variables, type, selectionSet).fields;
  }
}

function at(stage: AccessStage, guards: readonly Guard[]): [Guard, AccessStage][] {
  return guards.map((guard) => [guard, stage]);
}

/** A field whose types are refused only in part depends on which of them it returns. */
function summarize(
  { object, path, nodes, plan }: Selected,
  call: Forecast,
  results: readonly Forecast[],
): Foreseen {
  const guards: AccessGuard[] = [call, ...results].flatMap((part) => part.guards);
  const isRefused = call.isRefused || (results.length > 0 && results.every((r) => r.isRefused));
  const refusal = guards.find(({ verdict }) => verdict === 'REFUSED');
  const cause = isRefused ? refusal : (guards.find((g) => g.verdict === 'DEPENDS') ?? refusal);
  const token = nodes[0].loc?.startToken;
  return {
    path,
    field: `${object.type.name}.${plan.field.name}`,
    location: token && { line: token.line, column: token.column },
    verdict: isRefused ? 'REFUSED' : cause ? 'DEPENDS' : 'ALLOWED',
    cause,
    guards,
  };
}

function tooManyFields(): UsherError {
  const message = `A preview covers at most ${MAX_FIELDS} fields. Preview a part of the operation.`;
  return new UsherError('BAD_USER_INPUT', 'PREVIEW_TOO_LARGE', message, { field: 'query' });
}
