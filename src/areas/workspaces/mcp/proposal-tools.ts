import { parse } from 'graphql';
import { z } from 'zod';
import type { Tool } from '../../../server/mcp/tool';

const PROPOSAL = `fragment Proposal on ChangeRequest {
  requestId: id status operation subjectId workspaceId code reason explanation
}`;

const proposal = {
  requestId: z.string().describe('Pass it to `check_proposal`.'),
  status: z
    .enum(['QUEUED', 'PENDING_APPROVAL', 'COMPLETED', 'REJECTED'])
    .describe('Only COMPLETED means that the change has been made.'),
  operation: z.enum(['CREATE', 'UPDATE', 'DELETE']),
  subjectId: z.string().describe("The entity's id. For a creation, the id that it will have."),
  workspaceId: z.string().nullable().describe('Null for a personal entity.'),
  code: z.string().nullable().describe('The kind of a rejection.'),
  reason: z.string().nullable().describe('DECLINED if a person turned it down.'),
  explanation: z.string().nullable().describe("The reason in words, or that person's note."),
};

const entityId = z.string().describe("The entity's id, from a search.");
const type = z.string().describe('Its kind, such as `note` or `task`, in up to 50 characters.');
const title = z.string().describe('Its title: one line of up to 200 characters.');
const content = z.string().optional().describe('Its whole text, of up to 100,000 characters.');
const data = z
  .record(z.string(), z.unknown())
  .optional()
  .describe('All of its further properties, as an object of up to 64 KiB.');
const idempotencyKey = z
  .string()
  .optional()
  .describe('Any new, unique text. A retry with the same key makes no second proposal.');

const WAITS =
  'Nothing changes until a person approves it: tell the user that it waits for their review.';

export const PROPOSAL_TOOLS: readonly Tool[] = [
  {
    name: 'propose_create_entity',
    title: 'Propose a new entity',
    description: `Proposes a new entity, in a workspace or as a personal one. ${WAITS}`,
    document: parse(`mutation McpProposeCreateEntity(
      $workspaceId: ID, $type: String!, $title: String!, $content: String, $data: JSON,
      $idempotencyKey: String
    ) {
      createEntity(input: {
        workspaceId: $workspaceId, type: $type, title: $title, content: $content, data: $data,
        idempotencyKey: $idempotencyKey
      }) { request { ...Proposal } }
    } ${PROPOSAL}`),
    input: {
      workspaceId: z
        .string()
        .optional()
        .describe('From `list_workspaces`. Leave it out for an entity that only the user sees.'),
      type,
      title,
      content,
      data,
      idempotencyKey,
    },
    path: ['createEntity', 'request'],
    output: proposal,
    proposes: true,
  },
  {
    name: 'propose_update_entity',
    title: 'Propose a change to an entity',
    description:
      'Proposes new values for an entity. What is left out stays as it is; `content` and `data` ' +
      `are replaced whole, so read the entity first. ${WAITS}`,
    document: parse(`mutation McpProposeUpdateEntity(
      $entityId: ID!, $type: String, $title: String, $content: String, $data: JSON,
      $idempotencyKey: String
    ) {
      updateEntity(input: {
        entityId: $entityId, type: $type, title: $title, content: $content, data: $data,
        idempotencyKey: $idempotencyKey
      }) { request { ...Proposal } }
    } ${PROPOSAL}`),
    input: {
      entityId,
      type: type.optional(),
      title: title.optional(),
      content,
      data,
      idempotencyKey,
    },
    path: ['updateEntity', 'request'],
    output: proposal,
    proposes: true,
  },
  {
    name: 'propose_delete_entity',
    title: 'Propose to delete an entity',
    description: `Proposes that an entity be deleted. ${WAITS}`,
    document: parse(`mutation McpProposeDeleteEntity($entityId: ID!, $idempotencyKey: String) {
      deleteEntity(input: { entityId: $entityId, idempotencyKey: $idempotencyKey }) {
        request { ...Proposal }
      }
    } ${PROPOSAL}`),
    input: { entityId, idempotencyKey },
    path: ['deleteEntity', 'request'],
    output: proposal,
    proposes: true,
  },
  {
    name: 'check_proposal',
    title: 'Check on a proposal',
    description:
      'Tells where a proposal stands: QUEUED (being checked), PENDING_APPROVAL (waiting for a ' +
      'person), COMPLETED (approved and made) or REJECTED (with the reason). A person may take ' +
      'days, so do not call it in a loop.',
    document: parse(`query McpCheckProposal($requestId: ID!) {
      changeRequest(id: $requestId) { ...Proposal }
    } ${PROPOSAL}`),
    input: { requestId: z.string().describe('The `requestId` that the proposal returned.') },
    path: ['changeRequest'],
    output: proposal,
  },
];
