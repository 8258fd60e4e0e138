import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';

/** An operation's text from generated.ts, which carries its types. */
export type Document<Data, Variables> = DocumentTypeDecoration<Data, Variables> & {
  toString(): string;
};

export type Variables = Record<string, unknown>;

export interface Operation<Data = Record<string, unknown>> {
  query: string;
  variables?: Variables;
  operationName?: string | null;
  /** Never set: it only carries the result's type. */
  yields?: Data;
}

export function operationOf<Data, Given extends Variables>(
  document: Document<Data, Given>,
  variables: NoInfer<Given>,
): Operation<Data> {
  return { query: document.toString(), variables };
}

/** An error from the server. It has no `code` if no answer came. */
export class ApiError extends Error {
  readonly code: unknown;
  readonly reason: unknown;

  constructor({ message, extensions }: GraphQLFormattedError) {
    super(message);
    this.code = extensions?.code;
    this.reason = extensions?.reason;
  }
}

export type Result<Data = Record<string, unknown>> = FormattedExecutionResult<Data>;

/** Sends an operation. A refusal (401, 403, 429…) has a GraphQL body, so it is a result too. */
export async function post<Data>(
  endpoint: URL,
  operation: Operation<Data>,
  extraHeaders: HeadersInit = {},
): Promise<Result<Data>> {
  const headers = new Headers(extraHeaders);
  headers.set('content-type', 'application/json');
  const body = JSON.stringify(operation);
  const response = await fetch(endpoint, { method: 'POST', headers, body }).catch((cause) => {
    throw new Error(`Cannot reach ${endpoint.href}. Is the server running?`, { cause });
  });
  if (!response.headers.get('content-type')?.includes('json')) {
    throw new Error(`The server answered ${response.status} without a GraphQL result.`);
  }
  // The server's schema vouches for the shape.
  return (await response.json()) as Result<Data>;
}

/** The data of a result that has no errors; otherwise throws the server's message. */
export function dataOf<Data>({ data, errors }: Result<Data>): Data {
  if (data && !errors) return data;
  throw new ApiError(errors?.[0] ?? { message: 'The server sent no data.' });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const PASSING_FAULTS: readonly unknown[] = [undefined, 'SERVICE_UNAVAILABLE', 'RATE_LIMITED'];

/** Whether the same request may succeed later: no answer came, or the server is busy. */
export function isPassing(error: unknown): boolean {
  return !(error instanceof ApiError) || PASSING_FAULTS.includes(error.code);
}
