import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { z } from 'zod';
import { version } from '../../files/version';
import type { Caller } from '../caller';
import type { Operations } from '../operations/operations';
import { toToolResult, type McpEndpoint, type Tool } from './tool';

/** Gives what makes the MCP server of one request. It keeps no session, so any replica can answer. */
export function toolServers(
  operations: Operations,
  endpoint: McpEndpoint,
): (caller: Caller) => McpServer {
  const tools = endpoint.tools.map((tool) => {
    operations.trust(tool.document);
    return { tool, listing: listingOf(tool) };
  });
  // Otherwise each server would build its own.
  const jsonSchemaValidator = new AjvJsonSchemaValidator();

  return (caller) => {
    const server = new McpServer(
      { name: 'usher', title: 'Usher', version },
      { instructions: endpoint.instructions, jsonSchemaValidator },
    );
    for (const { tool, listing } of tools) {
      server.registerTool(tool.name, listing, async (variables) => {
        const outcome = await operations.run({ document: tool.document, variables }, caller);
        if (outcome.events) throw new Error('A tool has started a subscription.');
        return toToolResult(tool, outcome.result);
      });
    }
    server.server.registerCapabilities({ tools: { listChanged: false } });
    return server;
  };
}

interface Listing extends Pick<Tool, 'title' | 'description'> {
  readonly inputSchema: z.ZodType<Record<string, unknown>>;
  readonly outputSchema: z.ZodType;
  readonly annotations: Record<`${string}Hint`, boolean>;
}

function listingOf({ title, description, input, output, proposes }: Tool): Listing {
  return {
    title,
    description,
    // Strict, or a misspelt `workspaceId` would propose a personal entity.
    inputSchema: z.strictObject(input),
    outputSchema: z.object(output),
    annotations: {
      readOnlyHint: !proposes,
      idempotentHint: !proposes,
      // Even one to delete only adds a proposal.
      destructiveHint: false,
      openWorldHint: false,
    },
  };
}
