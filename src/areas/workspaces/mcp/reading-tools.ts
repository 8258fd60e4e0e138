import { parse } from 'graphql';
import { z } from 'zod';
import { MAX_PAGE_SIZE } from '../../../database/paging';
import type { Tool } from '../../../server/mcp/tool';

const paging = {
  first: z.int().min(1).max(MAX_PAGE_SIZE).default(20).describe('How many to return.'),
  after: z.string().optional().describe('The `endCursor` of the previous page.'),
};

function pageOf(node: z.ZodRawShape): z.ZodRawShape {
  return {
    nodes: z.array(z.object(node)),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  };
}

const search = {
  search: z
    .string()
    .optional()
    .describe('Words that the title or content must all hold, in any letter case.'),
  type: z.string().optional().describe('Only entities of this type, such as `note`.'),
  ...paging,
};

const summary = { id: z.string(), type: z.string(), title: z.string(), updatedAt: z.string() };

const FOUND = `fragment Found on EntityConnection {
  nodes { id type title updatedAt }
  pageInfo { hasNextPage endCursor }
}`;

export const READING_TOOLS: readonly Tool[] = [
  {
    name: 'list_workspaces',
    title: 'List workspaces',
    description:
      'Lists the workspaces that the user is a member of, newest first. Start here to find a ' +
      '`workspaceId`. `myCapabilities` tells what can be proposed in each: `entity:create`, ' +
      '`entity:update` or `entity:delete`.',
    document: parse(`query McpListWorkspaces($first: Int, $after: String) {
      workspaces(first: $first, after: $after) {
        nodes { id name myRole myCapabilities }
        pageInfo { hasNextPage endCursor }
      }
    }`),
    input: paging,
    path: ['workspaces'],
    output: pageOf({
      id: z.string(),
      name: z.string(),
      myRole: z.string().nullable(),
      myCapabilities: z.array(z.string()),
    }),
  },
  {
    name: 'search_entities',
    title: "Search a workspace's entities",
    description:
      'Finds entities (notes, tasks and other items) in one workspace, newest first. Without ' +
      '`search` and `type` it lists them all. It returns titles; `read_entity` gives the content.',
    document: parse(`query McpSearchEntities(
      $workspaceId: ID!, $search: String, $type: String, $first: Int, $after: String
    ) {
      workspace(id: $workspaceId) {
        entities(search: $search, type: $type, first: $first, after: $after) { ...Found }
      }
    } ${FOUND}`),
    input: { workspaceId: z.string().describe('From `list_workspaces`.'), ...search },
    path: ['workspace', 'entities'],
    output: pageOf(summary),
  },
  {
    name: 'search_personal_entities',
    title: 'Search personal entities',
    description:
      "Finds the user's personal entities, which are in no workspace, newest first. Without " +
      '`search` and `type` it lists them all. It returns titles; `read_entity` gives the content.',
    document: parse(`query McpSearchPersonalEntities(
      $search: String, $type: String, $first: Int, $after: String
    ) {
      personalEntities(search: $search, type: $type, first: $first, after: $after) { ...Found }
    } ${FOUND}`),
    input: search,
    path: ['personalEntities'],
    output: pageOf(summary),
  },
  {
    name: 'read_entity',
    title: 'Read an entity',
    description:
      'Gives one entity with its whole content and data, as it is now. A proposal that still ' +
      'waits for approval does not show here.',
    document: parse(`query McpReadEntity($entityId: ID!) {
      entity(id: $entityId) { id workspaceId type title content data createdAt updatedAt }
    }`),
    input: {
      entityId: z.string().describe("From a search, or a completed proposal's `subjectId`."),
    },
    path: ['entity'],
    output: {
      ...summary,
      workspaceId: z.string().nullable().describe('Null for a personal entity.'),
      content: z.string(),
      data: z.record(z.string(), z.unknown()),
      createdAt: z.string(),
    },
  },
];
