import { loadUser } from '../../accounts';
import type { Resolvers } from '../generated-resolvers';
import { loadEntity, loadMessage } from '../loaders';
import { approveProposal, assertNotStale, rejectProposal } from './actions/proposals';
import type { ChangeRequest } from './entities';
import { followProposals, followRequest } from './feeds';
import { listPermissionHistory, loadEventsOfRequest } from './history';
import { listRequests, loadRequest } from './loaders';
import { answering } from './outcome';

export const resolvers: Resolvers = {
  Query: {
    changeRequest: (_, { id }, { db }) => loadRequest(db, id),
    changeRequests: (_, args, context) => listRequests(context, args),
    proposals: (_, args, context) => listRequests(context, { ...args, status: 'PENDING_APPROVAL' }),
    permissionHistory: (_, args, context) => listPermissionHistory(context, args),
  },
  Mutation: {
    approveProposal: answering(approveProposal, assertNotStale),
    rejectProposal: answering(rejectProposal),
  },
  Subscription: {
    changeRequestUpdated: {
      subscribe: (_, { id }, context) => followRequest(context, id),
      resolve: (request: ChangeRequest) => request,
    },
    proposalUpdated: {
      subscribe: (_, { workspaceId }, context) => followProposals(context, workspaceId),
      resolve: (request: ChangeRequest) => request,
    },
  },
  ChangeRequest: {
    after: ({ operation, before, content }) =>
      operation === 'DELETE' ? null : { ...before, ...content },
    entity: ({ subjectId }, _, { db }) => loadEntity(db, subjectId),
    conversationMessage: ({ subjectId }, _, { db }) => loadMessage(db, subjectId),
    requester: ({ requesterId }, _, { db }) => loadUser(db, requesterId),
    reviewer: ({ reviewerId }, _, { db }) => (reviewerId ? loadUser(db, reviewerId) : null),
    events: ({ id }, _, { db }) => loadEventsOfRequest(db, id),
  },
};
