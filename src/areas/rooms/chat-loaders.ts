import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { batched, byOrdinal, type Lookup } from '../../database/batching';
import { loadPage, type Connection, type Order, type PageArguments } from '../../database/paging';
import { columnsOf } from '../../database/table';
import { ChatMessages, type ChatMessage } from './entities';

interface MessagesKey {
  readonly roomId: string;
  readonly limit: number;
  readonly after: number | null;
}

function messagesInOrder(direction: 'ASC' | 'DESC'): Lookup<MessagesKey, ChatMessage[]> {
  const [beyond, start] = direction === 'ASC' ? ['>', 0] : ['<', 2 ** 31 - 1];
  return batched(async (db, keys: readonly MessagesKey[]) => {
    const rows = await db.query<(ChatMessage & { ordinal: string })[]>(
      `SELECT asked.ordinal, page.*
       FROM unnest($1::uuid[], $2::integer[], $3::integer[])
         WITH ORDINALITY AS asked (room_id, size, after, ordinal),
       LATERAL (
         SELECT ${columnsOf(ChatMessages)} FROM chat_messages
         WHERE room_id = asked.room_id AND position ${beyond} asked.after
         ORDER BY position ${direction} LIMIT asked.size
       ) AS page
       ORDER BY page.position ${direction}`,
      [
        keys.map(({ roomId }) => roomId),
        keys.map(({ limit }) => limit),
        keys.map(({ after }) => after ?? start),
      ],
    );
    return byOrdinal<ChatMessage>(keys, rows);
  });
}

export const loadLaterMessages = messagesInOrder('ASC');
export const loadEarlierMessages = messagesInOrder('DESC');

/** Positions have no gaps, so the latest one is the count. */
export async function countMessages(db: EntityManager, roomId: string): Promise<number> {
  const [latest] = await loadEarlierMessages(db, { roomId, limit: 1, after: null });
  return latest?.position ?? 0;
}

const BY_POSITION: Order<ChatMessage, number> = {
  name: 'messages',
  key: z.int32(),
  keyOf: (message) => message.position,
};

export function listMessages(
  db: EntityManager,
  roomId: string,
  page: PageArguments & { readonly newestFirst?: boolean | null },
): Promise<Connection<ChatMessage>> {
  const load = page.newestFirst ? loadEarlierMessages : loadLaterMessages;
  return loadPage(BY_POSITION, page, {
    load: (limit, after) => load(db, { roomId, limit, after }),
    count: () => countMessages(db, roomId),
  });
}
