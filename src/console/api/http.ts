import type { FormattedExecutionResult } from 'graphql';

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
  operationName?: string | null;
}

export type Result<Data = Record<string, unknown>> = FormattedExecutionResult<Data>;

/** Sends an operation. A refusal (401, 403, 429…) has a GraphQL body, so it is a result too. */
export async function post<Data>(
  endpoint: URL,
  operation: Operation,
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
  throw new Error(errors?.[0]?.message ?? 'The server sent no data.');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
