import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { ApiError, dataOf, operationOf } from '../../api/http';
import type { Session } from '../../api/session';
import { useSession } from '../../api/use-session';
import { CreateCollabTicketDocument } from '../../generated';
import type { Endpoint } from './collab-socket';
import { SharedText, type TextState } from './shared-text';

function endpointOf(session: Session, roomId: string): Endpoint {
  const author = session.status.username;
  return {
    url: new URL('collab', session.endpoint).href.replace(/^http/, 'ws'),
    roomId,
    async createTicket() {
      // Saving goes on after the page is left, and must not go on as another account.
      if (session.status.username !== author) {
        const extensions = { code: 'UNAUTHENTICATED' };
        throw new ApiError({ message: 'You were signed out.', extensions });
      }
      const result = await session.send(operationOf(CreateCollabTicketDocument, { roomId }));
      const ticket = dataOf(result).createCollabTicket;
      if (!ticket) throw new Error('The server sent no ticket.');
      return ticket;
    },
  };
}

/** A room's code. While some of it is unsaved, the browser asks before it closes the tab. */
export function useSharedText(roomId: string): SharedText {
  const session = useSession();
  const code = useMemo(() => new SharedText(endpointOf(session, roomId)), [session, roomId]);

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
