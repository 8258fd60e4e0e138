import {
  buildASTSchema,
  concatAST,
  GraphQLError,
  Kind,
  parse,
  Source,
  validateSchema,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { validateSDL } from 'graphql/validation/validate';
import { CheckError, type Problem } from '../errors/problems';
import { readText } from './text';

const ROOTS = {
  Query: 'What can be read.',
  Mutation: 'What can be done.',
  Subscription: 'What can be followed, over a WebSocket.',
};

export function readSdl(file: string): DocumentNode {
  try {
    return parse(new Source(readText(file), file));
  } catch (error) {
    throw error instanceof GraphQLError ? new CheckError([toProblem(error)]) : error;
  }
}

/** One schema from several documents, each of which may extend the root types. */
export function buildSchemaFrom(documents: readonly DocumentNode[]): GraphQLSchema {
  const document = concatAST([...documents, ...missingRoots(documents)]);
  failOn(validateSDL(document));
  const schema = buildASTSchema(document, { assumeValidSDL: true });
  failOn(validateSchema(schema));
  return schema;
}

function missingRoots(documents: readonly DocumentNode[]): DocumentNode[] {
  const { definitions } = concatAST(documents);
  const has = (kind: Kind, name: string): boolean =>
    definitions.some((node) => node.kind === kind && 'name' in node && node.name?.value === name);
  return Object.entries(ROOTS)
    .filter(([name]) => has(Kind.OBJECT_TYPE_EXTENSION, name))
    .filter(([name]) => !has(Kind.OBJECT_TYPE_DEFINITION, name))
    .map(([name, description]) => parse(`"${description}" type ${name}`, { noLocation: true }));
}

function failOn(errors: readonly GraphQLError[]): void {
  if (errors.length > 0) throw new CheckError(errors.map(toProblem));
}

function toProblem({ message, source, locations, nodes }: GraphQLError): Problem {
  // Of two definitions that clash, the later one is at fault.
  const last = nodes?.at(-1)?.loc;
  const file = (last?.source ?? source)?.name;
  const line = last?.startToken.line ?? locations?.[0]?.line;
  const place = file && line ? { file, line } : undefined;
  return { severity: 'error', code: 'INVALID_SDL', message, place };
}
