import { useGraphiQL, useGraphiQLActions } from '@graphiql/react';
import { use, useEffect } from 'react';
import { operationOf } from '../api/http';
import type { Session } from '../api/session';
import { ExampleRoomsDocument } from '../generated';
import { useServerInfo } from '../shell/server-info';
import { fillRoomId } from './examples';
import { ExampleRoom } from './examples-pane';

interface Props {
  session: Session;
  username?: string;
  onRoom: (id: string) => void;
}

/** Keeps GraphiQL in step with who is signed in. */
export function FollowAccount({ session, username, onRoom }: Props): null {
  const actions = useGraphiQLActions();
  const editor = useGraphiQL((state) => state.variableEditor);
  const tabId = useGraphiQL((state) => state.tabs[state.activeTabIndex]?.id);
  const hasRooms = useServerInfo().enabledAreas.includes('rooms');
  const roomId = use(ExampleRoom);

  // A subscription belongs to the account that started it.
  useEffect(() => actions.stop(), [actions, username]);

  useEffect(() => {
    if (!username || !hasRooms) return;
    session.send(operationOf(ExampleRoomsDocument, {})).then(
      ({ data }) => {
        // The oldest is the one that the demo accounts share. Someone with no room keeps the
        // previous id, and can see how an outsider is refused.
        const oldest = data?.rooms?.nodes.at(-1);
        if (oldest) onRoom(oldest.id);
      },
      // The id stays blank, and running any operation shows what is wrong.
      () => undefined,
    );
  }, [session, username, hasRooms, tabId, onRoom]);

  useEffect(() => {
    if (!editor) return;
    const filled = fillRoomId(editor.getValue(), roomId);
    if (filled !== editor.getValue()) editor.setValue(filled);
  }, [editor, roomId, tabId]);

  return null;
}
