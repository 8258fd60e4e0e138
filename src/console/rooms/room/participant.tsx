import { useState, type ReactElement } from 'react';
import { useAccount } from '../../account/account';
import {
  AssignParticipantRoleDocument,
  KickParticipantDocument,
  MuteParticipantDocument,
  TransferRoomOwnershipDocument,
  UnmuteParticipantDocument,
  type RoomParticipantFragment,
  type RoomRole,
} from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { GuardedButton } from '../../guards/controls';
import { Badge } from '../../ui/badge';
import { Confirm } from '../../ui/dialog';
import { Select } from '../../ui/fields';
import { nameOf } from '../../ui/wording';
import { ROLES } from '../names';
import { inRoom, useRoom, useRoomAction } from './current-room';

type Props = RoomParticipantFragment & { user: NonNullable<RoomParticipantFragment['user']> };

const SEATS = { PEER: ROLES, AI: { CANDIDATE: ROLES.CANDIDATE, OBSERVER: ROLES.OBSERVER } };

export function Participant({ user, role, isMuted }: Props): ReactElement {
  const { room } = useRoom();
  const { viewer } = useAccount();
  const [dialog, setDialog] = useState<'kick' | 'transfer'>();
  const close = (): void => setDialog(undefined);
  const assign = useRoomAction(AssignParticipantRoleDocument);
  const toggleMute = useRoomAction(isMuted ? UnmuteParticipantDocument : MuteParticipantDocument);
  const kick = useRoomAction(KickParticipantDocument);
  const transfer = useRoomAction(TransferRoomOwnershipDocument);
  const [userId, name, isHost] = [user.id, nameOf(user), user.id === room.host?.id];

  return (
    <li aria-label={name}>
      <div className="row">
        <strong>{name}</strong>
        {userId === viewer?.id && <span className="quiet">you</span>}
        {isHost && <Badge tone="accent">Host</Badge>}
        {isMuted && <Badge tone="warn">Muted</Badge>}
      </div>
      <div className="row tight">
        <Select<RoomRole>
          label={`Role of ${name}`}
          hideLabel
          options={SEATS[room.mode]}
          value={role}
          whyNot={useRefusal(inRoom('participant:assign-role'))}
          onChange={(chosen) => assign({ userId, role: chosen })}
        />
        <GuardedButton
          guard={inRoom('participant:assign-role')}
          small
          onClick={() => toggleMute({ userId })}
        >
          {isMuted ? 'Unmute' : 'Mute'}
        </GuardedButton>
        <GuardedButton
          guard={inRoom('room:settings')}
          whyNot={isHost ? `${name} is the host already.` : undefined}
          small
          onClick={() => setDialog('transfer')}
        >
          Make host
        </GuardedButton>
        <GuardedButton
          guard={inRoom('participant:kick')}
          whyNot={isHost ? 'The host cannot be kicked.' : undefined}
          small
          onClick={() => setDialog('kick')}
        >
          Kick
        </GuardedButton>
      </div>
      {dialog === 'kick' && (
        <Confirm
          title={`Kick ${name}?`}
          action="Kick"
          onConfirm={() => kick({ userId })}
          onClose={close}
        >
          They lose all access at once, and cannot join again.
        </Confirm>
      )}
      {dialog === 'transfer' && (
        <Confirm
          title={`Make ${name} the host?`}
          action="Make host"
          onConfirm={() => transfer({ userId })}
          onClose={close}
        >
          You keep your role, and lose the host’s capabilities. Only they can give them back.
        </Confirm>
      )}
    </li>
  );
}
