import { createContext, use, useEffect, useEffectEvent } from 'react';
import type { Document } from '../../api/http';
import { useMutation } from '../../api/use-mutation';
import type { RoomStateFragment } from '../../generated';
import { holds, type Guard } from '../../guards/guard';

interface LiveRoom {
  readonly room: RoomStateFragment;
  /** Has the room read again, by each part of the page that shows some of it. */
  readonly refresh: () => Promise<void>;
  readonly readers: Set<() => Promise<void>>;
}

export const CurrentRoom = createContext<LiveRoom | undefined>(undefined);

export function useRoom(): LiveRoom {
  const live = use(CurrentRoom);
  if (!live) throw new Error('This component must stand inside <CurrentRoom>.');
  return live;
}

export function inRoom(capability: string): Guard {
  return holds('room', capability);
}

/** Refetches a query whenever the room changes. */
export function useRefetchWithRoom(query: { readonly refetch: () => Promise<void> }): void {
  const { readers } = useRoom();
  const refetch = useEffectEvent(() => query.refetch());
  useEffect(() => {
    const reader = (): Promise<void> => refetch();
    readers.add(reader);
    return () => void readers.delete(reader);
  }, [readers]);
}

/** A mutation of the room. It resolves once the page shows its outcome. */
export function useRoomAction<Given extends { roomId: string }>(
  document: Document<unknown, Given>,
): (variables: Omit<Given, 'roomId'>) => Promise<void> {
  const { room, refresh } = useRoom();
  const mutate = useMutation(document);
  return async (variables) => {
    // TypeScript cannot see that putting `roomId` back gives the whole again.
    await mutate({ ...variables, roomId: room.id } as Given);
    await refresh();
  };
}
