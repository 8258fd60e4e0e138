import { loadUser } from '../accounts';
import { callerId } from '../context';
import type { Resolvers } from './generated-resolvers';
import type { WorkspaceRole } from './generated';
import {
  createEntity,
  createMessage,
  deleteEntity,
  deleteMessage,
  updateEntity,
  updateMessage,
} from './actions/content';
import { addMember, changeRole, leaveWorkspace, removeMember } from './actions/members';
import { changeSetting } from './actions/settings';
import {
  createWorkspace,
  deleteWorkspace,
  renameWorkspace,
  setValidationRules,
} from './actions/workspaces';
import {
  listMembers,
  listMessages,
  listSettings,
  listWorkspacesOf,
  loadEntity,
  loadWorkspace,
  searchEntities,
  searchPersonalEntities,
} from './loaders';
import { answering } from './requests/outcome';

export const resolvers: Resolvers = {
  Query: {
    workspace: (_, { id }, { db }) => loadWorkspace(db, id),
    workspaces: (_, page, context) =>
      listWorkspacesOf(context.db, { parent: callerId(context) }, page),
    entity: (_, { id }, { db }) => loadEntity(db, id),
    personalEntities: (_, args, context) =>
      searchPersonalEntities(context.db, callerId(context), args),
  },
  Mutation: {
    createWorkspace: async (_, { input }, context) => ({
      workspace: await createWorkspace(context, input),
    }),
    renameWorkspace: answering(renameWorkspace),
    deleteWorkspace: answering(deleteWorkspace),
    setValidationRules: answering(setValidationRules),
    addWorkspaceMember: answering(addMember),
    changeWorkspaceRole: answering(changeRole),
    removeWorkspaceMember: answering(removeMember),
    leaveWorkspace: answering(leaveWorkspace),
    createWorkspaceSetting: answering((context, input) => changeSetting(context, 'CREATE', input)),
    updateWorkspaceSetting: answering((context, input) => changeSetting(context, 'UPDATE', input)),
    deleteWorkspaceSetting: answering((context, input) => changeSetting(context, 'DELETE', input)),
    createEntity: answering(createEntity),
    updateEntity: answering(updateEntity),
    deleteEntity: answering(deleteEntity),
    createConversationMessage: answering(createMessage),
    updateConversationMessage: answering(updateMessage),
    deleteConversationMessage: answering(deleteMessage),
  },
  Workspace: {
    async myRole({ id }, _, context, info) {
      const [role] = await context.services.authorizer.roles(context, {
        scope: 'workspace',
        id,
        info,
      });
      return (role as WorkspaceRole | undefined) ?? null; // The policy's roles are the enum's values.
    },
    myCapabilities: ({ id }, _, context, info) =>
      context.services.authorizer.capabilities(context, { scope: 'workspace', id, info }),
    entities: ({ id }, args, { db }) => searchEntities(db, id, args),
    conversationMessages: ({ id }, page, { db }) => listMessages(db, id, page),
    members: ({ id }, page, { db }) => listMembers(db, { parent: id }, page),
    settings: ({ id }, page, { db }) => listSettings(db, { parent: id }, page),
  },
  WorkspaceMember: {
    user: ({ userId }, _, { db }) => loadUser(db, userId),
  },
  Entity: {
    workspace: ({ workspaceId }, _, { db }) =>
      workspaceId ? loadWorkspace(db, workspaceId) : null,
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  },
  ConversationMessage: {
    author: ({ authorId }, _, { db }) => loadUser(db, authorId),
  },
};
