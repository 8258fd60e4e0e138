import {
  GraphQLError,
  isExecutableDefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { ExactNumber } from '../../json';
import type { Settings } from '../settings';
import { Measurer } from './cost';
import { countComparisons } from './repetition';

export type Limits = Pick<Settings, 'maxDepth' | 'maxCost'>;

type Variables = Readonly<Record<string, unknown>>;

/** The limits that keep validation itself quick, so they come before it. */
export function checkDocumentSize(
  schema: GraphQLSchema,
  document: DocumentNode,
  limits: Limits,
): GraphQLError[] {
  const measurer = new Measurer(schema, document);
  const sizes = document.definitions
    .filter(isExecutableDefinitionNode)
    .map((definition) => measurer.measure(definition));
  const tooLarge = sizes.flatMap((size) => checkSize(size, limits));
  if (tooLarge.length > 0) return tooLarge.slice(0, 1);

  const steps = sizes.reduce((sum, size) => sum + size.steps, 0);
  if (steps + countComparisons(document) <= limits.maxCost) return [];
  const message = 'The query repeats the same fields or fragments too often. Remove the repeats.';
  return [exceeded('QUERY_TOO_COSTLY', message)];
}

/** The cost again, now that variables give the page sizes, or why it is too much. */
export function measureOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Variables,
  limits: Limits,
): number | GraphQLError[] {
  const size = new Measurer(schema, document, variables).measure(operation);
  const errors = checkSize(size, limits);
  return errors.length > 0 ? errors : size.cost;
}

export function checkVariableDepth(variables: Variables, { maxDepth }: Limits): GraphQLError[] {
  // A list of objects nests twice for each level of a query.
  const limit = 2 * maxDepth;
  let level: unknown[] = Object.values(variables);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > limit) {
      const message = `The variables are nested more than ${limit} levels deep.`;
      return [exceeded('VARIABLES_TOO_DEEP', message, 'BAD_USER_INPUT')];
    }
    level = level.flatMap((value): unknown[] =>
      typeof value === 'object' && value !== null && !(value instanceof ExactNumber)
        ? Object.values(value)
        : [],
    );
  }
  return [];
}

function checkSize(
  { depth, cost }: { depth: number; cost: number },
  { maxDepth, maxCost }: Limits,
): GraphQLError[] {
  if (depth > maxDepth) {
    return [
      exceeded('QUERY_TOO_DEEP', `The query is ${depth} levels deep; the limit is ${maxDepth}.`),
    ];
  }
  if (cost <= maxCost) return [];
  const advice = 'Ask for smaller pages, fewer root fields or fewer aliases.';
  return [
    exceeded('QUERY_TOO_COSTLY', `The query costs ${cost}; the limit is ${maxCost}. ${advice}`),
  ];
}

function exceeded(
  reason: string,
  message: string,
  code = 'GRAPHQL_VALIDATION_FAILED',
): GraphQLError {
  return new GraphQLError(message, { extensions: { code, reason } });
}
