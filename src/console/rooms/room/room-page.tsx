import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../../api/use-query';
import { useSubscription } from '../../api/use-subscription';
import { LiveRoomDocument, RoomChangedDocument } from '../../generated';
import { Capabilities } from '../../guards/capabilities';
import { Empty, Loaded, Notice } from '../../ui/states';
import { UnsavedCode } from '../code/unsaved-code';
import { useSharedText } from '../code/use-shared-text';
import { CurrentRoom } from './current-room';
import { RoomLayout } from './room-layout';
import { whyMissing } from './why-missing';

const BACK = <Link href="/rooms">Back to your rooms</Link>;

export function RoomPage({ roomId }: { roomId: string }): ReactElement {
  const query = useQuery(LiveRoomDocument, { roomId });
  const room = query.data?.room;
  // It lives here, so that what was refused outlasts a kick.
  const code = useSharedText(roomId);
  const [readers] = useState(() => new Set<() => Promise<void>>());
  const [wasInside, setWasInside] = useState(false);
  if (room && !wasInside) setWasInside(true);

  async function refresh(): Promise<void> {
    await Promise.all([query.refetch(), ...[...readers].map((read) => read())]);
  }
  const { isInterrupted } = useSubscription(RoomChangedDocument, room ? { roomId } : 'skip', {
    onData: refresh,
    onGap: refresh,
    onEnd: query.refetch,
  });

  if (!room && query.error?.code === 'FORBIDDEN') {
    return wasInside ? (
      <div role="alert">
        <Empty icon="lock" title="You were removed from this room" action={BACK}>
          Its host has kicked you or deleted it, unless you have left it in another tab.
        </Empty>
        <UnsavedCode code={code} />
      </div>
    ) : (
      <Empty icon="lock" title="You are not in this room" action={BACK}>
        Check the address, or ask its host for the invite code.
      </Empty>
    );
  }
  return (
    <>
      {isInterrupted && <Notice tone="warn">The connection is lost. Trying again…</Notice>}
      <Loaded query={query}>
        {() =>
          room && (
            <CurrentRoom value={{ room, refresh, readers }}>
              <Capabilities
                scope="room"
                capabilities={room.myCapabilities}
                explain={(capability) => whyMissing(room, capability)}
              >
                <RoomLayout code={code} />
              </Capabilities>
            </CurrentRoom>
          )
        }
      </Loaded>
    </>
  );
}
