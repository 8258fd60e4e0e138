import type { ReactElement } from 'react';
import { TextField } from '../ui/fields';

interface RoomSettings {
  readonly name: string;
  readonly maxParticipants?: number | null;
}

export function RoomFields({ room }: { room?: RoomSettings }): ReactElement {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={room?.name} autoComplete="off" required />
      <TextField
        label="Most participants"
        hint="Leave it empty for any number."
        name="limit"
        type="number"
        min={1}
        defaultValue={room?.maxParticipants ?? ''}
      />
    </>
  );
}

export function readRoomFields(field: (name: string) => string): RoomSettings {
  return { name: field('name'), maxParticipants: field('limit') ? Number(field('limit')) : null };
}
