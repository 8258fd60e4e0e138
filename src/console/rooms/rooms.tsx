import type { ReactElement } from 'react';
import { useRoute } from 'wouter';
import { Lobby } from './lobby/lobby';
import { RoomPage } from './room/room-page';

export function Rooms(): ReactElement {
  const [isInRoom, params] = useRoute('/rooms/:id');
  return isInRoom ? <RoomPage key={params.id} roomId={params.id} /> : <Lobby />;
}
