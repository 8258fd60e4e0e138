import { useState, type ReactElement } from 'react';
import { useLocation } from 'wouter';
import { useAccount } from '../../account/account';
import { useMutation } from '../../api/use-mutation';
import { DeleteRoomDocument, LeaveRoomDocument, UpdateRoomSettingsDocument } from '../../generated';
import { Can, GuardedButton } from '../../guards/controls';
import { anyOf, holds, type Guard } from '../../guards/guard';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Confirm, Dialog } from '../../ui/dialog';
import { Form } from '../../ui/form';
import { PageHeader } from '../../ui/page-header';
import { nameOf } from '../../ui/wording';
import { MODES, ROLES } from '../names';
import { readRoomFields, RoomFields } from '../room-fields';
import { inRoom, useRoom, useRoomAction } from './current-room';
import { InviteCode } from './invite-code';

const notTheHost: Guard = () => 'You need to be its host.';

export function RoomHeader(): ReactElement {
  const { room } = useRoom();
  const { viewer } = useAccount();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'settings' | 'leave' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const update = useRoomAction(UpdateRoomSettingsDocument);
  const leave = useMutation(LeaveRoomDocument);
  const remove = useMutation(DeleteRoomDocument);
  const exitBy = (action: (variables: { roomId: string }) => Promise<unknown>) => () =>
    action({ roomId: room.id }).then(() => navigate('/rooms'));

  const mayDelete = anyOf(
    room.host?.id === viewer?.id ? holds('platform', 'room:delete-own') : notTheHost,
    holds('platform', 'room:delete-any'),
  );
  const actions = (
    <>
      <Can guard={inRoom('participant:invite')}>
        <InviteCode />
      </Can>
      <GuardedButton guard={inRoom('room:settings')} onClick={() => setDialog('settings')}>
        Settings
      </GuardedButton>
      {room.myRole && <Button onClick={() => setDialog('leave')}>Leave</Button>}
      <GuardedButton guard={mayDelete} onClick={() => setDialog('delete')}>
        Delete
      </GuardedButton>
    </>
  );

  return (
    <>
      <PageHeader title={room.name} actions={actions}>
        <span className="row">
          <span role="status">
            <Badge tone="accent">
              {room.myRole ? `Your role: ${ROLES[room.myRole].toLowerCase()}` : 'You have left'}
            </Badge>
          </span>
          {MODES[room.mode]}, hosted by {nameOf(room.host)}
        </span>
      </PageHeader>
      {dialog === 'settings' && (
        <Dialog title="Room settings" onClose={close}>
          <Form
            submit="Save"
            onSubmit={(field) => update(readRoomFields(field)).then(close)}
            onCancel={close}
          >
            <RoomFields room={room} />
          </Form>
        </Dialog>
      )}
      {dialog === 'leave' && (
        <Confirm title="Leave this room?" action="Leave" onConfirm={exitBy(leave)} onClose={close}>
          You give up your role, and need the invite code to come back. A host stays host.
        </Confirm>
      )}
      {dialog === 'delete' && (
        <Confirm
          title="Delete this room?"
          action="Delete"
          onConfirm={exitBy(remove)}
          onClose={close}
        >
          Its code and chat go with it, for everyone.
        </Confirm>
      )}
    </>
  );
}
