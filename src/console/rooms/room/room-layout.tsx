import type { ReactElement } from 'react';
import { Can } from '../../guards/controls';
import { useServerInfo } from '../../shell/server-info';
import { CapabilityList } from '../../ui/capability-list';
import { Card } from '../../ui/card';
import { Empty } from '../../ui/states';
import { CodeCard } from '../code/code-card';
import type { SharedText } from '../code/shared-text';
import { Interview } from '../interview/interview';
import { Chat } from './chat';
import { inRoom, useRoom } from './current-room';
import { Participants } from './participants';
import { Phases } from './phases';
import { RoomHeader } from './room-header';

export function RoomLayout({ code }: { code: SharedText }): ReactElement {
  const { room } = useRoom();
  const hasInterviews = useServerInfo().enabledAreas.includes('interviews');
  const closed = (refusal: string): ReactElement => (
    <Empty icon="lock" title="The code and the chat are closed to you">
      {refusal}
    </Empty>
  );

  return (
    <>
      <RoomHeader />
      <Phases />
      <div className="room-columns">
        <div className="stack">
          <Can guard={inRoom('code:view')} otherwise={closed}>
            {hasInterviews ? <Interview code={code} /> : <CodeCard code={code} />}
          </Can>
        </div>
        <div className="stack">
          <Participants />
          <Can guard={inRoom('code:view')}>
            <Chat />
          </Can>
          <Card title="What you hold here">
            <CapabilityList names={room.myCapabilities} />
          </Card>
        </div>
      </div>
    </>
  );
}
