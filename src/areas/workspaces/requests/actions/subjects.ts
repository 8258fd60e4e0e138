import type { EntitySchema } from 'typeorm';
import type { Lookup } from '../../../../database/batching';
import { announce } from '../../../../database/notifications';
import { topicOf } from '../../../context';
import type { Context } from '../../context';
import type { ChangeSubject } from '../../generated';
import { Entities, Members, Messages, Settings, Workspaces } from '../../entities';
import { loadEntity, loadMember, loadMessage, loadSetting, loadWorkspace } from '../../loaders';
import type { ChangeRequest, Content } from '../entities';
import { eraseWorkspace } from './erasure';

interface Store {
  readonly table: string;
  readonly read: Lookup<string, Content | null>;
}

/** @param properties those that a request can set, and that `before` shows. */
function store<Row>(
  entity: EntitySchema<Row>,
  load: Lookup<string, Row | null>,
  ...properties: (keyof Row & string)[]
): Store {
  return {
    table: entity.options.name,
    async read(db, id) {
      const row = await load(db, id);
      return row ? Object.fromEntries(properties.map((name) => [name, row[name]])) : null;
    },
  };
}

const STORES: Record<ChangeSubject, Store> = {
  ENTITY: store(Entities, loadEntity, 'type', 'title', 'content', 'data'),
  CONVERSATION_MESSAGE: store(Messages, loadMessage, 'text'),
  MEMBER: store(Members, loadMember, 'userId', 'role'),
  SETTINGS: store(Settings, loadSetting, 'key', 'value'),
  VALIDATION_RULES: store(Workspaces, loadWorkspace, 'validationRules'),
  WORKSPACE: store(Workspaces, loadWorkspace, 'name'),
};

export function readSubject({ db }: Context, request: ChangeRequest): Promise<Content | null> {
  return STORES[request.subject].read(db, request.subjectId);
}

export async function applyChange(context: Context, request: ChangeRequest): Promise<void> {
  const { db } = context;
  const { subject, operation, subjectId: id, workspaceId, content } = request;
  if (subject === 'WORKSPACE' && operation === 'DELETE') return eraseWorkspace(context, id);

  const { table } = STORES[subject];
  // The database's clock, so that a conversation keeps its order across replicas.
  const now = (): string => 'statement_timestamp()';
  if (operation === 'CREATE') {
    // A table without an author ignores it.
    const origin = { id, workspaceId, authorId: request.requesterId };
    await db.insert(table, { ...content, ...origin, createdAt: now, updatedAt: now });
  } else if (operation === 'UPDATE') {
    await db.update(table, { id }, { ...content, updatedAt: now });
  } else {
    await db.delete(table, { id });
  }
  if (subject === 'MEMBER') await announce(db, topicOf('workspace', request.scopeId));
}
