import { useEffect, useState, type ReactElement } from 'react';
import { PauseTimerDocument, ResumeTimerDocument } from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { inRoom, useRoom, useRoomAction } from './current-room';

const TICK_MS = 250;

function clockOf(seconds: number): string {
  return [Math.floor(seconds / 60), seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

export function Timer(): ReactElement {
  const { timer, status } = useRoom().room;
  const { elapsedSeconds, isRunning } = timer;
  const pause = useRoomAction(PauseTimerDocument);
  const resume = useRoomAction(ResumeTimerDocument);
  const [seconds, setSeconds] = useState(elapsedSeconds);

  // It counts on from the server's figure, so this machine's clock need not be right.
  useEffect(() => {
    setSeconds(elapsedSeconds);
    if (!isRunning) return;
    const since = Date.now();
    const tick = (): void => setSeconds(elapsedSeconds + Math.floor((Date.now() - since) / 1000));
    const ticking = setInterval(tick, TICK_MS);
    return () => clearInterval(ticking);
  }, [elapsedSeconds, isRunning]);

  const isPaused = status === 'CODING' && !isRunning;
  return (
    <div className="row">
      <span className="room-timer" role="timer" aria-label="Coding time">
        {clockOf(seconds)}
      </span>
      <GuardedButton
        guard={inRoom('room:change-phase')}
        whyNot={status === 'CODING' ? undefined : 'The timer runs only during coding.'}
        small
        onClick={() => (isPaused ? resume({}) : pause({}))}
      >
        {isPaused ? 'Resume' : 'Pause'}
      </GuardedButton>
    </div>
  );
}
