import type { ReactNode } from 'react';
import { useMutation } from '../../api/use-mutation';
import { useQuery } from '../../api/use-query';
import {
  JoinRoomDocument,
  RoomInviteCodeDocument,
  RotateInviteCodeDocument,
} from '../../generated';
import { Button, CopyButton } from '../../ui/button';
import { useRefetchWithRoom, useRoom, useRoomAction } from './current-room';

export function InviteCode(): ReactNode {
  const { room, refresh } = useRoom();
  const query = useQuery(RoomInviteCodeDocument, { roomId: room.id });
  useRefetchWithRoom(query);
  const rotate = useRoomAction(RotateInviteCodeDocument);
  const join = useMutation(JoinRoomDocument);
  const inviteCode = query.data?.room?.inviteCode;
  if (!inviteCode) return null;

  return (
    <>
      <div className="room-invite" role="group" aria-label="Invite code">
        <span className="quiet">Invite code</span>
        <code>{inviteCode}</code>
        <CopyButton text={inviteCode} label="Copy the invite code" />
        <Button small variant="ghost" title="The old code stops working" onClick={() => rotate({})}>
          Replace
        </Button>
      </div>
      {!room.myRole && (
        <Button variant="primary" onClick={() => join({ input: { inviteCode } }).then(refresh)}>
          Take part again
        </Button>
      )}
    </>
  );
}
