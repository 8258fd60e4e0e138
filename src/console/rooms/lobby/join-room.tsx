import { useState, type ReactElement } from 'react';
import { useLocation } from 'wouter';
import { dataOf, operationOf } from '../../api/http';
import { useMutation } from '../../api/use-mutation';
import { useSession } from '../../api/use-session';
import {
  JoinRoomDocument,
  PreviewRecordableRoomDocument,
  PreviewRoomDocument,
  type InvitationFragment,
  type PreviewRoomQuery,
  type RoomRole,
} from '../../generated';
import { useServerInfo } from '../../shell/server-info';
import { Dialog } from '../../ui/dialog';
import { Checkbox, Select, TextField } from '../../ui/fields';
import { Form } from '../../ui/form';
import { nameOf } from '../../ui/wording';
import { MODES, PHASES, ROLES } from '../names';

interface Invitation extends InvitationFragment {
  readonly inviteCode: string;
  readonly isBeingRecorded?: boolean;
}

export function JoinRoom({ onClose }: { onClose: () => void }): ReactElement {
  const session = useSession();
  const mayRecord = useServerInfo().enabledAreas.includes('interviews');
  const [invitation, setInvitation] = useState<Invitation>();

  async function lookUp(inviteCode: string): Promise<void> {
    const document = mayRecord ? PreviewRecordableRoomDocument : PreviewRoomDocument;
    const { roomPreview } = dataOf<PreviewRoomQuery>(
      await session.send(operationOf(document, { inviteCode })),
    );
    if (roomPreview) setInvitation({ ...roomPreview, inviteCode });
  }

  return (
    <Dialog title="Join a room" onClose={onClose}>
      {invitation ? (
        <TakeSeat invitation={invitation} onCancel={onClose} />
      ) : (
        <Form submit="Find the room" onSubmit={(field) => lookUp(field('code'))} onCancel={onClose}>
          <TextField
            label="Invite code"
            hint="Six characters, from the room's host."
            name="code"
            autoComplete="off"
            autoCapitalize="characters"
            required
          />
        </Form>
      )}
    </Dialog>
  );
}

function TakeSeat({
  invitation,
  onCancel,
}: {
  invitation: Invitation;
  onCancel: () => void;
}): ReactElement {
  const { inviteCode, name, mode, host, status, participantCount, freeSeats } = invitation;
  const [, navigate] = useLocation();
  const join = useMutation(JoinRoomDocument);
  const [role, setRole] = useState<RoomRole>(freeSeats[0] ?? 'OBSERVER');
  const roles: RoomRole[] = [...freeSeats, 'OBSERVER'];
  const mayChoose = status === 'WAITING';

  async function submit(field: (name: string) => string): Promise<void> {
    const consent = field('consent') ? { consentToRecording: true } : {};
    const { joinRoom } = await join({
      input: { inviteCode, ...(mayChoose && { role }), ...consent },
    });
    navigate(`/rooms/${joinRoom?.room?.id}`);
  }

  return (
    <Form submit="Join" onSubmit={submit} onCancel={onCancel}>
      <p role="status">
        <strong>{name}</strong>
        <br />
        {MODES[mode]}, hosted by {nameOf(host)}. {PHASES[status]}, with {participantCount} taking
        part.
      </p>
      {mayChoose ? (
        <Select<RoomRole>
          label="Join as"
          options={Object.fromEntries(roles.map((each) => [each, ROLES[each]]))}
          value={role}
          onChange={setRole}
        />
      ) : (
        <p className="quiet">It has begun, so you observe, unless your old seat is still free.</p>
      )}
      {invitation.isBeingRecorded && (
        <Checkbox label="This room is being recorded, and I consent." name="consent" required />
      )}
    </Form>
  );
}
