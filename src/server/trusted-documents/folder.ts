import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  concatAST,
  GraphQLError,
  LoneAnonymousOperationRule,
  NoUnusedFragmentsRule,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { CheckError, type Place, type Problem } from '../../errors/problems';
import { readGraphQL, toProblem } from '../../files/sdl';
import { NoIncrementalDeliveryRule } from '../operations/incremental-delivery';
import { operationsIn, withoutClientDirectives } from './forms';

const CODE = 'INVALID_DOCUMENT';

const RunnableOperationsRule: ValidationRule = (context) => ({
  OperationDefinition(node) {
    const report = (message: string): void =>
      context.reportError(new GraphQLError(message, { nodes: node }));
    if (!node.name) report(`This ${node.operation} has no name. A trusted operation needs one.`);
    if (!context.getSchema().getRootType(node.operation)) {
      report(`The schema has no ${node.operation} fields.`);
    }
  },
});

const RULES = [
  ...specifiedRules.filter(
    (rule) => rule !== LoneAnonymousOperationRule && rule !== NoUnusedFragmentsRule,
  ),
  RunnableOperationsRule,
  NoIncrementalDeliveryRule,
];

/**
 * The document in each .graphql file under a folder, by its path.
 *
 * @throws CheckError with the line of each mistake. `place` is where the folder was named.
 */
export function readFolder(
  folder: string,
  schema: GraphQLSchema,
  place: Place | undefined,
): Map<string, DocumentNode> {
  const files = new Map(
    listFiles(folder).map((file) => [file, withoutClientDirectives(readGraphQL(file, CODE))]),
  );
  const all = concatAST([...files.values()]);
  const problems = findProblems(schema, all);
  if (operationsIn(all).length === 0) {
    const message = `No .graphql file in ${folder} holds an operation, so every request would be refused.`;
    problems.push({ severity: 'error', code: CODE, message, place });
  }
  if (problems.length > 0) throw new CheckError(problems);
  return files;
}

/** Hidden names are left out: editors, macOS and Kubernetes keep copies under them. */
function listFiles(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name))
    .flatMap((path) => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return listFiles(path);
      return /\.(graphql|gql)$/i.test(path) ? [path] : [];
    });
}

function findProblems(schema: GraphQLSchema, document: DocumentNode): Problem[] {
  try {
    return validate(schema, document, RULES).map((error) => toProblem(error, CODE));
  } catch (error) {
    // The rule for subscriptions reads `@skip` and `@include` with no variables, and throws.
    if (!(error instanceof GraphQLError)) throw error;
    const message = 'The root field of a subscription cannot depend on @skip or @include.';
    return [{ ...toProblem(error, CODE), message }];
  }
}
