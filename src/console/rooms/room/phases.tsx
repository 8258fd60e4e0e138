import { useState, type ReactElement } from 'react';
import { ChangeRoomPhaseDocument, type RoomStatus } from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { Confirm } from '../../ui/dialog';
import { PHASES } from '../names';
import { inRoom, useRoom, useRoomAction } from './current-room';
import { Timer } from './timer';

const NEXT: Partial<Record<RoomStatus, RoomStatus>> = {
  WAITING: 'WARMUP',
  WARMUP: 'CODING',
  CODING: 'WRAPUP',
};

export function Phases(): ReactElement {
  const { status } = useRoom().room;
  const enter = useRoomAction(ChangeRoomPhaseDocument);
  const [isFinishing, setFinishing] = useState(false);
  const guard = inRoom('room:change-phase');
  const next = NEXT[status];

  return (
    <section className="card room-phases" aria-label="Phase">
      <ol>
        {Object.entries(PHASES).map(([phase, name]) => (
          <li key={phase} aria-current={phase === status ? 'step' : undefined}>
            {name}
          </li>
        ))}
      </ol>
      <Timer />
      <div className="row">
        {next && (
          <GuardedButton
            guard={guard}
            small
            variant="primary"
            onClick={() => enter({ phase: next })}
          >
            Start {PHASES[next].toLowerCase()}
          </GuardedButton>
        )}
        <GuardedButton guard={guard} small onClick={() => setFinishing(true)}>
          Finish
        </GuardedButton>
      </div>
      {isFinishing && (
        <Confirm
          title="Finish this room?"
          action="Finish"
          onConfirm={() => enter({ phase: 'FINISHED' })}
          onClose={() => setFinishing(false)}
        >
          From then on it can only be read.
        </Confirm>
      )}
    </section>
  );
}
