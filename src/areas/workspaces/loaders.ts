import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../database/batching';
import type { Connection, PageArguments } from '../../database/paging';
import type { WorkspaceConversationMessagesArgs, WorkspaceEntitiesArgs } from './generated';
import { readInput, storable } from '../input';
import {
  Entities,
  Members,
  Messages,
  Settings,
  Workspaces,
  type Entity,
  type Message,
} from './entities';
import { listByAge } from './pages';

export const loadWorkspace = batchedByKey(Workspaces, 'id');
export const loadMember = batchedByKey(Members, 'id');
export const loadSetting = batchedByKey(Settings, 'id');
export const loadEntity = batchedByKey(Entities, 'id');
export const loadMessage = batchedByKey(Messages, 'id');

export const listWorkspacesOf = listByAge(
  Workspaces,
  'newest',
  'id = ANY (ARRAY(SELECT workspace_id FROM workspace_members WHERE user_id = asked.parent))',
);

export const listMembers = listByAge(Members, 'oldest');
export const listSettings = listByAge(Settings, 'oldest');

const listLaterMessages = listByAge(Messages, 'oldest');
const listEarlierMessages = listByAge(Messages, 'newest');

export function listMessages(
  db: EntityManager,
  workspaceId: string,
  page: PageArguments & Partial<WorkspaceConversationMessagesArgs>,
): Promise<Connection<Message>> {
  const list = page.newestFirst ? listEarlierMessages : listLaterMessages;
  return list(db, { parent: workspaceId }, page);
}

const filter = storable.max(200, 'must be at most 200 characters long').nullish();

const MATCHING = `(asked.kind IS NULL OR type = asked.kind) AND (asked.words IS NULL OR NOT EXISTS (
  SELECT FROM unnest(asked.words) AS word WHERE strpos(lower(title || ' ' || content), lower(word)) = 0
))`;

type Search = (
  db: EntityManager,
  parent: string,
  args: Partial<WorkspaceEntitiesArgs>,
) => Promise<Connection<Entity>>;

function searchAmong(condition: string): Search {
  const list = listByAge(Entities, 'newest', `${condition} AND ${MATCHING}`);
  return (db, parent, args) => {
    const { search, type } = readInput({ search: filter, type: filter }, args);
    return list(db, { parent, words: search?.match(/\S+/g), kind: type?.trim() }, args);
  };
}

export const searchEntities = searchAmong('workspace_id = asked.parent');
export const searchPersonalEntities = searchAmong(
  'workspace_id IS NULL AND author_id = asked.parent',
);
