import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { usePagedQuery } from '../../api/use-query';
import { LobbyRoomsDocument } from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { holds } from '../../guards/guard';
import { Badge } from '../../ui/badge';
import { PageHeader } from '../../ui/page-header';
import { Empty, Loaded, LoadMore } from '../../ui/states';
import { Time } from '../../ui/time';
import { nameOf } from '../../ui/wording';
import { MODES, PHASES, ROLES } from '../names';
import { CreateRoom } from './create-room';
import { JoinRoom } from './join-room';

export function Lobby(): ReactElement {
  const rooms = usePagedQuery(LobbyRoomsDocument, {}, (data) => data.rooms);
  const [dialog, setDialog] = useState<'create' | 'join'>();
  const close = (): void => setDialog(undefined);

  const actions = (
    <>
      <GuardedButton guard={holds('platform', 'room:join')} onClick={() => setDialog('join')}>
        Join with a code
      </GuardedButton>
      <GuardedButton
        guard={holds('platform', 'room:create')}
        variant="primary"
        icon="plus"
        onClick={() => setDialog('create')}
      >
        New room
      </GuardedButton>
    </>
  );
  const empty = (
    <Empty icon="people" title="You are in no room yet">
      Create one and pass its invite code on, or join with a code that a host gave you.
    </Empty>
  );

  return (
    <>
      <PageHeader title="Rooms" actions={actions}>
        Live interviews, where each control follows your role.
      </PageHeader>
      <Loaded query={rooms} empty={empty}>
        {(nodes) => (
          <div className="room-list">
            {nodes.map((room) => (
              <Link key={room.id} href={`/rooms/${room.id}`} className="card">
                <h2>{room.name}</h2>
                <span className="quiet">
                  {MODES[room.mode]}, hosted by {nameOf(room.host)}
                </span>
                <span className="row">
                  <Badge tone="accent">
                    {room.myRole ? ROLES[room.myRole] : 'Not taking part'}
                  </Badge>
                  <Badge>{PHASES[room.status]}</Badge>
                  <Time at={room.createdAt} show="date" />
                </span>
              </Link>
            ))}
          </div>
        )}
      </Loaded>
      <LoadMore query={rooms} />
      {dialog === 'create' && <CreateRoom onClose={close} />}
      {dialog === 'join' && <JoinRoom onClose={close} />}
    </>
  );
}
