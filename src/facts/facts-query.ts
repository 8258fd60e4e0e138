import {
  GraphQLError,
  Kind,
  OperationTypeNode,
  parse,
  print,
  visit,
  type ASTNode,
  type DocumentNode,
  type FieldNode,
  type OperationDefinitionNode,
  type SelectionSetNode,
  type VariableDefinitionNode,
} from 'graphql';
import { fieldsIn } from '../directives/runtime/selections';
import { didYouMean, oneOf } from '../errors/wording';
import type { QueryConfig } from './config';
import { idWriterFor, type IdWriter } from './ids';
import type { FactKind } from './rows';

const VARIABLES = ['userId', 'ids', 'id'];

/** A mistake in one key of a source. One in `query` may name its line there. */
export class SourceMistake extends Error {
  constructor(
    readonly key: keyof QueryConfig,
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export interface Variable {
  /** Undefined for a scalar that Usher does not know. */
  readonly write: IdWriter | undefined;
}

/** A source's query, checked as far as that is possible without the service's schema. */
export interface FactsQuery {
  /** As it was written. */
  readonly document: DocumentNode;
  /** With its fragments spread out. */
  readonly operation: OperationDefinitionNode;
  readonly rows: readonly string[];
  readonly userId: Variable | undefined;
  /** `$ids` for a batch, `$id` for each in turn, or neither for all that the caller has. */
  readonly id: (Variable & { readonly isList: boolean }) | undefined;
}

/** @throws SourceMistake */
export function readFactsQuery(config: QueryConfig, kind: FactKind<unknown>): FactsQuery {
  const document = parseQuery(config.query);
  const operation = soleQueryIn(document);
  const declared = new Map(operation.variableDefinitions?.map((v) => [v.variable.name.value, v]));
  const used = new Set<string>();
  visit(operation.selectionSet, { Variable: ({ name }) => void used.add(name.value) });

  for (const name of new Set([...declared.keys(), ...used])) {
    const node = declared.get(name);
    if (!node) throw new SourceMistake('query', `Declare $${name} at the start of the query.`);
    if (!VARIABLES.includes(name) && !node.defaultValue) {
      const advice = didYouMean(name, VARIABLES) || ' Write any other value into the query.';
      throw at(node, `Usher sets only $userId, $ids and $id, not $${name}.${advice}`);
    }
    if (!used.has(name)) throw at(node, `$${name} is declared, but not used. Pass it to a field.`);
  }
  const [userId, ids, id] = VARIABLES.map((name) => declared.get(name));
  if (ids && id) throw at(id, 'Use either $ids or $id, not both.');
  if (kind.aboutCaller === 'never' && userId) {
    throw at(
      userId,
      'A link or a flag is the same for every caller. Remove $userId, or use a role.',
    );
  }
  if (kind.aboutCaller === 'always' && !userId && !config.asCaller) {
    const advice = 'Filter by it, or set "asCaller: true" if the service knows who is calling.';
    throw new SourceMistake('query', `Without $userId it would give everyone's roles. ${advice}`);
  }

  const rows = config.rows.split('.');
  checkColumns(operation.selectionSet, rows, ['id', ...kind.columns]);
  const given = ids ?? id;
  return {
    document,
    operation,
    rows,
    userId: userId && readVariable(userId, false),
    id: given && { ...readVariable(given, given === ids), isList: given === ids },
  };
}

export function keyOf({ alias, name }: FieldNode): string {
  return (alias ?? name).value;
}

function parseQuery(text: string): DocumentNode {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new SourceMistake('query', error.message, error.locations?.[0]?.line);
  }
}

function soleQueryIn({ definitions }: DocumentNode): OperationDefinitionNode {
  const [operation, ...others] = definitions.filter(
    ({ kind }) => kind !== Kind.FRAGMENT_DEFINITION,
  );
  const isQuery =
    operation?.kind === Kind.OPERATION_DEFINITION &&
    operation.operation === OperationTypeNode.QUERY;
  if (!isQuery || others.length > 0) {
    throw new SourceMistake('query', 'Expected one query, and nothing else but its fragments.');
  }
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const spreadOut = (set: SelectionSetNode, within: readonly string[]): SelectionSetNode =>
    visit(set, {
      FragmentSpread: {
        leave(node) {
          const name = node.name.value;
          const fragment = fragments.find((candidate) => candidate.name.value === name);
          if (!fragment)
            throw at(node, `There is no fragment "${name}". Define it after the query.`);
          if (within.includes(name)) throw at(node, `The fragment "${name}" contains itself.`);
          const selectionSet = spreadOut(fragment.selectionSet, [...within, name]);
          const { typeCondition } = fragment;
          return { ...node, kind: Kind.INLINE_FRAGMENT, typeCondition, selectionSet };
        },
      },
    });
  return { ...operation, selectionSet: spreadOut(operation.selectionSet, []) };
}

function readVariable(node: VariableDefinitionNode, isList: boolean): Variable {
  const [, bracket, typeName] = /^(\[?)(\w+)!?\]?!?$/.exec(print(node.type)) ?? [];
  if (typeName && typeName !== 'Boolean' && (bracket === '[') === isList) {
    return { write: idWriterFor(typeName) };
  }
  const expected = isList ? 'a list of ids, such as [ID!]!' : 'one id, such as ID!';
  throw at(node, `Declare $${node.variable.name.value} as ${expected}.`);
}

function checkColumns(root: SelectionSetNode, rows: readonly string[], columns: string[]): void {
  let fields = fieldsIn([root], {});
  for (const step of rows) {
    const found = fields.filter((field) => keyOf(field) === step && field.selectionSet);
    if (found.length === 0) {
      const keys = new Set(fields.filter((field) => field.selectionSet).map(keyOf));
      const advice = keys.size > 0 ? ` Expected ${oneOf(keys)} there.` : ' End the path before it.';
      throw new SourceMistake('rows', `The query selects no object called "${step}".${advice}`);
    }
    fields = fieldsIn(
      found.map(({ selectionSet }) => selectionSet),
      {},
    );
  }
  const missing = columns.find((key) => !fields.some((f) => keyOf(f) === key && !f.selectionSet));
  if (missing === undefined) return;
  const advice = `Give that name to a scalar field with an alias, as in "${missing}: someField".`;
  throw at(fields[0], `The rows at ${rows.join('.')} have no column "${missing}". ${advice}`);
}

function at(node: ASTNode | undefined, message: string): SourceMistake {
  return new SourceMistake('query', message, node?.loc?.startToken.line);
}
