import type { Room } from './entities';

type Timer = Pick<Room, 'timerSeconds' | 'timerStartedAt'>;

export function elapsedSeconds({ timerSeconds, timerStartedAt }: Timer): number {
  // Another replica's clock may be a little ahead of this one.
  const running = timerStartedAt ? Math.max(0, Date.now() - timerStartedAt.getTime()) : 0;
  return timerSeconds + running / 1000;
}

export function readTimer(timer: Timer): { elapsedSeconds: number; isRunning: boolean } {
  return {
    elapsedSeconds: Math.floor(elapsedSeconds(timer)),
    isRunning: timer.timerStartedAt !== null,
  };
}

export function setTimer(timer: Timer, isRunning: boolean): Timer {
  return { timerSeconds: elapsedSeconds(timer), timerStartedAt: isRunning ? new Date() : null };
}
