import { useState, type ReactElement } from 'react';
import { useLocation } from 'wouter';
import { useMutation } from '../../api/use-mutation';
import { CreateRoomDocument, type RoomMode } from '../../generated';
import { Dialog } from '../../ui/dialog';
import { Select } from '../../ui/fields';
import { Form } from '../../ui/form';
import { MODES } from '../names';
import { readRoomFields, RoomFields } from '../room-fields';

const HINTS = {
  PEER: 'You host it, and start as its interviewer.',
  AI: 'You host it, and are its candidate.',
};

export function CreateRoom({ onClose }: { onClose: () => void }): ReactElement {
  const [, navigate] = useLocation();
  const create = useMutation(CreateRoomDocument);
  const [mode, setMode] = useState<RoomMode>('PEER');

  async function submit(field: (name: string) => string): Promise<void> {
    const { createRoom } = await create({ input: { ...readRoomFields(field), mode } });
    navigate(`/rooms/${createRoom?.room?.id}`);
  }

  return (
    <Dialog title="New room" onClose={onClose}>
      <Form submit="Create" onSubmit={submit} onCancel={onClose}>
        <RoomFields />
        <Select label="Kind" hint={HINTS[mode]} options={MODES} value={mode} onChange={setMode} />
      </Form>
    </Dialog>
  );
}
