import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { ApiError, dataOf, operationOf, type Operation } from '../../api/http';
import type { Session } from '../../api/session';
import { useSession } from '../../api/use-session';
import { EditCodeDocument, RoomCodeDocument } from '../../generated';
import { SharedText, type Store, type TextState } from './shared-text';

function storeOf(session: Session, roomId: string): Store {
  const author = session.status.username;

  // Saving goes on after the page is left, and must not go on as another account.
  async function send<Data>(operation: Operation<Data>): Promise<Data> {
    if (session.status.username === author) return dataOf(await session.send(operation));
    throw new ApiError({
      message: 'You were signed out.',
      extensions: { code: 'UNAUTHENTICATED' },
    });
  }
  function present<Value>(value: Value | null | undefined): Value {
    if (value == null) throw new Error('The server sent no code.');
    return value;
  }

  return {
    load: async () => present((await send(operationOf(RoomCodeDocument, { roomId }))).room?.code),
    async save(text, expectedVersion) {
      const { editCode } = await send(
        operationOf(EditCodeDocument, { roomId, text, expectedVersion }),
      );
      return present(editCode?.code).version;
    },
  };
}

/** A room's code. While some of it is unsaved, the browser asks before it closes the tab. */
export function useSharedText(roomId: string): SharedText {
  const session = useSession();
  const code = useMemo(() => new SharedText(storeOf(session, roomId)), [session, roomId]);

  useEffect(() => {
    const warn = (event: Event): void => {
      if (!code.state.isSaved) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [code]);
  return code;
}

export function useTextState(code: SharedText): TextState {
  return useSyncExternalStore(code.watch, () => code.state);
}
