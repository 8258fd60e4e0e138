import type { EntitySchema } from 'typeorm';
import { batched, byOrdinal, type Lookup } from '../../database/batching';
import { toUuid } from '../../database/uuid';
import type { BatchFunction } from '../../directives/options';
import type { Location } from '../../policy/facts';
import type { Context } from './context';
import type { ChangeSubject } from './generated';
import { Entities, Messages } from './entities';

/** What never changes about an entity or a message. */
export interface Origin {
  readonly id: string;
  readonly workspaceId: string | null;
  readonly authorId: string;
}

/**
 * Without a row, the request to create it tells. So a change can queue up behind a creation, the
 * retry of a deletion still finds its first request, and a proposer is not taken for a stranger.
 */
function originsOf(entity: EntitySchema, subject: ChangeSubject): Lookup<string, Origin | null> {
  return batched(async (db, ids: readonly string[]) => {
    const rows = await db.query<(Origin & { ordinal: string })[]>(
      `SELECT asked.*, origin.*
       FROM unnest($1::uuid[]) WITH ORDINALITY AS asked (id, ordinal), LATERAL (
         SELECT workspace_id AS "workspaceId", author_id AS "authorId"
         FROM ${entity.options.name} WHERE id = asked.id
         UNION ALL
         SELECT workspace_id, requester_id FROM change_requests
         WHERE subject_id = asked.id AND subject = $2 AND operation = 'CREATE'
         LIMIT 1
       ) AS origin`,
      [ids.map(toUuid), subject],
    );
    return byOrdinal<Origin>(ids, rows).map(([origin]) => origin ?? null);
  });
}

export const loadEntityOrigin = originsOf(Entities, 'ENTITY');
export const loadMessageOrigin = originsOf(Messages, 'CONVERSATION_MESSAGE');

/** A personal entity lies under its author's id, where nobody is a member: only a grant opens it. */
function locate(loadOrigin: Lookup<string, Origin | null>): BatchFunction<Location, Context> {
  return async (ids, actor, { db }) => {
    const origins = await Promise.all(ids.map((id) => loadOrigin(db, id)));
    return origins.map((origin) => {
      if (!origin) return null;
      const { workspaceId, authorId } = origin;
      if (workspaceId !== null) return { id: workspaceId };
      return { id: authorId, grants: authorId === actor.id ? ['entity:read'] : [] };
    });
  };
}

export const locators = { entity: locate(loadEntityOrigin), message: locate(loadMessageOrigin) };
