export type {
  Entity,
  Member as WorkspaceMember,
  Message as ConversationMessage,
  Setting as WorkspaceSetting,
  Workspace,
} from './entities';
