import {
  buildASTSchema,
  concatAST,
  GraphQLError,
  Kind,
  Lexer,
  parse,
  Source,
  TokenKind,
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
  return readGraphQL(file, 'INVALID_SDL');
}

/** @throws CheckError with the line of a syntax error, under `code`. */
export function readGraphQL(file: string, code: string): DocumentNode {
  const source = new Source(readText(file), file);
  try {
    if (new Lexer(source).advance().kind !== TokenKind.EOF) return parse(source);
  } catch (error) {
    throw error instanceof GraphQLError ? new CheckError([toProblem(error, code)]) : error;
  }
  const message = 'This file is empty, or holds only comments.';
  throw new CheckError([{ severity: 'error', code, message, place: { file, line: 1 } }]);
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
  if (errors.length > 0)
    throw new CheckError(errors.map((error) => toProblem(error, 'INVALID_SDL')));
}

export function toProblem(
  { message, source, locations, nodes }: GraphQLError,
  code: string,
): Problem {
  // Of two definitions that clash, the later one is at fault.
  const last = nodes?.at(-1)?.loc;
  const file = (last?.source ?? source)?.name;
  const line = last?.startToken.line ?? locations?.[0]?.line;
  const place = file && line ? { file, line } : undefined;
  return { severity: 'error', code, message, place };
}
