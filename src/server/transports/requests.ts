import { getOperationAST, GraphQLError, type OperationTypeNode } from 'graphql';
import { z } from 'zod';
import { ExactNumber, mayHoldExactNumber, parseJson } from '../../json';
import type { Documents } from '../operations/documents';
import { requestError } from '../operations/errors';
import type { OperationRequest } from '../operations/preparer';

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof ExactNumber);
}

const text = z.string('must be a string').nullish();
const fields = z.custom<Fields>(isFields, 'must be an object').nullish();
const Parameters = z.object(
  { query: text, operationName: text, variables: fields, extensions: fields },
  'An operation must be an object with a "query".',
);

export function malformed(message: string): GraphQLError {
  return requestError('BAD_REQUEST', 'MALFORMED_REQUEST', message);
}

/** The operation that the parameters of an HTTP request ask for. */
export function readRequest(sent: unknown, documents: Documents): OperationRequest | GraphQLError {
  const { data, error } = Parameters.safeParse(sent);
  if (error) {
    const [{ path: [name] = [], message = '' } = {}] = error.issues;
    return malformed(name === undefined ? message : `"${String(name)}" ${message}.`);
  }
  const { query, extensions, operationName, variables } = data;
  if (!query && extensions?.persistedQuery == null) {
    return malformed('An operation needs a "query", or a hash in "extensions.persistedQuery".');
  }
  const document = documents.read(data);
  return document instanceof GraphQLError ? document : { document, operationName, variables };
}

/** The parameters of a GET, as a POST would send them. */
export function readSearch(search: string): Fields | GraphQLError {
  const parameters: Fields = {};
  for (const [name, value] of new URLSearchParams(search)) {
    if (!Object.hasOwn(Parameters.shape, name)) continue;
    if (name in parameters) return malformed(`The parameter "${name}" may be given only once.`);
    try {
      if (name === 'variables') parameters[name] = parseJson(value);
      else parameters[name] = name === 'extensions' ? JSON.parse(value) : value;
    } catch {
      return malformed(`The parameter "${name}" is not valid JSON, or is nested too deeply.`);
    }
  }
  return parameters;
}

/**
 * Gives the variables of requests that were parsed from `text` their exact numbers back. Any other
 * number stays plain, so that it is checked as one. `requestsIn` finds them in the parsed value.
 *
 * @throws RangeError if the text is nested too deeply.
 */
export function restoreDigits(
  text: string,
  rounded: unknown,
  requestsIn: (value: unknown) => readonly unknown[],
): void {
  if (!mayHoldExactNumber(text)) return;
  const exact = requestsIn(parseJson(text));
  requestsIn(rounded).forEach((request, at) => {
    const twin = exact[at];
    if (isFields(request) && isFields(request.variables) && isFields(twin)) {
      request.variables = twin.variables;
    }
  });
}

export function kindOf({
  document,
  operationName,
}: OperationRequest): OperationTypeNode | undefined {
  return getOperationAST(document, operationName)?.operation;
}
