import { useGraphiQL, useGraphiQLActions } from '@graphiql/react';
import { useEffect, useState } from 'react';
import { OPERATIONS } from '../api/operations';
import type { Session } from '../api/session';
import { fillRoomId } from './examples';

export interface AccountProps {
  session: Session;
  username?: string;
}

interface FirstRoom {
  rooms: { nodes: { id: string }[] } | null;
}

/** Keeps GraphiQL in step with who is signed in. */
export function FollowAccount({ session, username }: AccountProps): null {
  const { stop } = useGraphiQLActions();
  const editor = useGraphiQL((state) => state.variableEditor);
  const tabId = useGraphiQL((state) => state.tabs[state.activeTabIndex]?.id);
  const hasRooms = useGraphiQL((state) => !!state.schema?.getQueryType()?.getFields().rooms);
  const [roomId, setRoomId] = useState<string>();

  // A subscription belongs to the account that started it.
  useEffect(() => stop(), [stop, username]);

  useEffect(() => {
    if (!username || !hasRooms) return;
    session.send<FirstRoom>({ query: OPERATIONS.firstRoom }).then(
      // Someone with no room keeps the last one, and can see how an outsider is refused.
      ({ data }) => setRoomId((last) => data?.rooms?.nodes[0]?.id ?? last),
      // The id stays blank, and running any operation shows what is wrong.
      () => undefined,
    );
  }, [session, username, hasRooms, tabId]);

  useEffect(() => {
    if (!editor || !roomId) return;
    const filled = fillRoomId(editor.getValue(), roomId);
    if (filled !== editor.getValue()) editor.setValue(filled);
  }, [editor, roomId, tabId]);

  return null;
}
