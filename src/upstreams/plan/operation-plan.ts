import { getDefinedRootType } from '@graphql-tools/utils';
import {
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Guard } from '../../directives/plan';
import type { Upstream } from '../upstream';
import { AnswerPlan, type PlannedField } from './answer-plan';
import { Assumptions, type Variables } from './assumptions';
import { Compiler, type Source } from './compiler';
import { DocumentPrinter } from './document-printer';
import type { GatewaySchema } from './gateway-schema';
import { fieldsBelow, type Check, type Text } from './selections';

/** Each set of refusals has a document of its own. A caller can bring about any number of them. */
const MAX_DOCUMENTS = 16;
const CHARACTERS_PER_FIELD = 10;

/** A root field that Usher resolves itself. */
export interface LocalRoot {
  readonly upstream: undefined;
  readonly key: string;
  readonly nodes: readonly FieldNode[];
}

/** A root field of an upstream, and all below it. */
export interface UpstreamRoot {
  readonly upstream: Upstream;
  readonly key: string;
  readonly field: PlannedField;
  readonly answers: AnswerPlan;
  /** Those of the fields below it. */
  readonly checks: readonly Check[];
  /** The guards on the types that it may return, at any depth. */
  readonly returnedGuards: readonly Guard[];
  /** Whether a guard may read its id from the answer. */
  readonly readsIds: boolean;
  /** Whether it may lead back to the query root, and there to fields of others. */
  readonly asksOthers: boolean;
}

/** What to decide first, what to send, and how to check the answer. It holds no fact or verdict. */
export class OperationPlan {
  readonly assumptions = new Assumptions();
  readonly fragments: Readonly<Record<string, FragmentDefinitionNode>>;
  /** In the order of the response. */
  readonly roots: readonly (LocalRoot | UpstreamRoot)[];
  readonly byUpstream = new Map<Upstream, UpstreamRoot[]>();

  private readonly parts: { readonly size: number }[] = [];
  private readonly documents = new Map<string, Text>();
  private printedSize = 0;

  /** @throws GraphQLError if a variable gives `@skip` or `@include` null. */
  constructor(
    private readonly gateway: GatewaySchema,
    document: DocumentNode,
    readonly operation: OperationDefinitionNode,
    variables: Variables,
  ) {
    const { assumptions } = this;
    const fragments = (this.fragments = fragmentsOf(document));
    const source = { gateway, operation: operation.operation, fragments, variables, assumptions };
    const root = getDefinedRootType(gateway.schema, operation.operation);
    const planners = new Map<Upstream, readonly [Compiler, AnswerPlan]>();

    this.roots = [...collectRootFields(operation.selectionSet, source)].map(([key, nodes]) => {
      const upstream = gateway.upstreamOf(root, nodes[0].name.value);
      if (!upstream) return { upstream, key, nodes };
      const planner = planners.get(upstream) ?? [
        new Compiler(source, upstream),
        new AnswerPlan(gateway, upstream, operation),
      ];
      planners.set(upstream, planner);
      const planned = planRoot(upstream, root, nodes, ...planner);
      this.byUpstream.set(upstream, [...(this.byUpstream.get(upstream) ?? []), planned]);
      return planned;
    });
    // The compilers hold the variables, which must not outlive their request.
    for (const [{ size }, answers] of planners.values()) this.parts.push({ size }, answers);
    this.printedSize = document.loc?.end ?? 0;
  }

  /** Roughly in fields. It grows as answers and refusals call for more of the plan. */
  get size(): number {
    const printed = Math.ceil(this.printedSize / CHARACTERS_PER_FIELD);
    return this.parts.reduce((sum, { size }) => sum + size, 1 + printed);
  }

  /** The document that asks one upstream for these root fields, without what is refused. */
  documentFor(roots: readonly [UpstreamRoot, ...UpstreamRoot[]], refused: Refused): Text {
    let key = roots.length === this.roots.length ? '' : roots.map((root) => root.key).join();
    for (const { id } of refused.keys()) key += ` ${id}`;
    const known = this.documents.get(key);
    if (known) return known;

    const fields = roots.flatMap(({ field }) => field.sources);
    const printer = new DocumentPrinter(this.gateway.schema, roots[0].upstream, refused);
    const document = printer.print(this.operation, fields);
    if (this.documents.size < MAX_DOCUMENTS) {
      this.documents.set(key, document);
      this.printedSize += document.text.length;
    }
    return document;
  }
}

type Refused = ReadonlyMap<Check, unknown>;
type Nodes = [FieldNode, ...FieldNode[]];

function planRoot(
  upstream: Upstream,
  root: GraphQLObjectType,
  [first, ...rest]: Nodes,
  compiler: Compiler,
  answers: AnswerPlan,
): UpstreamRoot {
  const field = answers.field(root, [
    compiler.rootField(first, root),
    ...rest.map((node) => compiler.rootField(node, root)),
  ]);
  if (field.kind !== 'fetched') throw new Error(`${first.name.value} is no upstream's field.`);

  const below = fieldsBelow(field.sources);
  const checks = [...new Set(below.flatMap(({ checks }) => [...checks.values()]))];
  const { readsIds, asksOthers } = compiler;
  const returnedGuards = [...compiler.returnedGuards];
  return { upstream, key: field.key, field, answers, checks, returnedGuards, readsIds, asksOthers };
}

function fragmentsOf({ definitions }: DocumentNode): Record<string, FragmentDefinitionNode> {
  return Object.fromEntries(
    definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node]),
  );
}

/** By response key. A fragment on an interface of the root type can hold one on another type. */
function collectRootFields(selectionSet: SelectionSetNode, source: Source): Map<string, Nodes> {
  const { gateway, operation, fragments, variables, assumptions } = source;
  const root = getDefinedRootType(gateway.schema, operation);
  const groups = new Map<string, Nodes>();
  const visited = new Set<SelectionSetNode>();

  function visit({ selections }: SelectionSetNode): void {
    for (const node of selections) {
      if (!assumptions.includes(node, variables)) continue;
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        if (!groups.get(key)?.push(node)) groups.set(key, [node]);
        continue;
      }
      const body = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value];
      if (!body || visited.has(body.selectionSet)) continue;
      visited.add(body.selectionSet);
      if (gateway.covers(body.typeCondition?.name.value ?? root.name, root))
        visit(body.selectionSet);
    }
  }
  visit(selectionSet);
  return groups;
}
