import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { DocumentNode, ExecutionResult } from 'graphql';
import type { z } from 'zod';
import type { Caller } from '../caller';

/** A named GraphQL operation, as an MCP client sees it. */
export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly document: DocumentNode;
  /** The operation's variables. Their limits are the schema's to enforce. */
  readonly input: z.ZodRawShape;
  /** Where in the operation's data the result lies. */
  readonly path: readonly string[];
  readonly output: z.ZodRawShape;
  /** Whether it makes a proposal. If not, it only reads. */
  readonly proposes?: true;
}

/** What an application serves at `/mcp`. */
export interface McpEndpoint {
  readonly instructions: string;
  readonly tools: readonly Tool[];
  /** Rejects with an UsherError for a caller who may not connect. */
  readonly admit: (caller: Caller) => Promise<void>;
}

type Fields = Record<string, unknown>;

/** An error, and a proposal that was rejected at once, are tool errors: the model can read those. */
export function toToolResult(tool: Tool, { data, errors }: ExecutionResult): CallToolResult {
  const [error] = errors ?? [];
  if (error) return failure({ message: error.message, ...error.extensions });

  const result = tool.path.reduce<unknown>((parent, key) => isFields(parent) && parent[key], data);
  if (!isFields(result)) {
    const message = 'It has been deleted, or its creation has not been approved.';
    return failure({ message, code: 'NOT_FOUND', reason: 'SUBJECT_NOT_FOUND' });
  }
  if (tool.proposes && result.status === 'REJECTED') {
    const { explanation: message, code, reason, requestId } = result;
    return failure({ message, code, reason, requestId });
  }
  return { content: [asText(result)], structuredContent: result };
}

function failure(error: Fields): CallToolResult {
  return { content: [asText(error)], isError: true };
}

function asText(value: Fields): CallToolResult['content'][number] {
  return { type: 'text', text: JSON.stringify(value) };
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}
