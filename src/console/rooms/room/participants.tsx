import type { ReactElement } from 'react';
import { usePagedQuery } from '../../api/use-query';
import { RoomParticipantsDocument } from '../../generated';
import { Badge } from '../../ui/badge';
import { Card } from '../../ui/card';
import { Loaded, LoadMore } from '../../ui/states';
import { useRefetchWithRoom, useRoom } from './current-room';
import { Participant } from './participant';

export function Participants(): ReactElement {
  const { id: roomId, maxParticipants } = useRoom().room;
  const query = usePagedQuery(
    RoomParticipantsDocument,
    { roomId },
    (data) => data.room?.participants,
  );
  useRefetchWithRoom(query);

  const count = query.totalCount !== undefined && (
    <Badge>
      {query.totalCount}
      {maxParticipants && ` of ${maxParticipants}`}
    </Badge>
  );
  return (
    <Card title="Participants" actions={count}>
      <Loaded query={query} empty={<p className="quiet">Nobody is taking part.</p>}>
        {(participants) => (
          <ul className="room-participants">
            {participants.map(
              ({ user, ...seat }) => user && <Participant key={user.id} user={user} {...seat} />,
            )}
          </ul>
        )}
      </Loaded>
      <LoadMore query={query} />
    </Card>
  );
}
