import { outcome, readRoom, useRooms } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();
const staffed = useRooms(server);

const PHASES = ['WAITING', 'WARMUP', 'CODING', 'WRAPUP', 'FINISHED'];

test.each(PHASES.slice(0, -1))('from %s a room moves one step on, or to FINISHED', async (from) => {
  const { roomId, host } = await staffed();
  for (const phase of PHASES) {
    await server.sql('UPDATE rooms SET status = $1 WHERE id = $2', [from, roomId]);
    const isAllowed = phase === 'FINISHED' || phase === PHASES[PHASES.indexOf(from) + 1];
    const result = await outcome(host.mutate('changeRoomPhase', { roomId, phase }));
    expect([result, await readRoom(host, roomId, 'status')]).toEqual(
      isAllowed ? ['ok', { status: phase }] : ['CONFLICT/INVALID_PHASE_CHANGE', { status: from }],
    );
  }
});

test('WARMUP needs every seat filled', async () => {
  const { roomId, host, candidate } = await staffed();
  await candidate.did('leaveRoom', { roomId });
  expect(await outcome(host.mutate('changeRoomPhase', { roomId, phase: 'WARMUP' }))).toBe(
    'CONFLICT/SEATS_NOT_FILLED',
  );
});

test('unlocking gives the candidate the editor back', async () => {
  const { roomId, host, candidate } = await staffed();
  const edit = () => outcome(candidate.mutate('editCode', { roomId, text: 'x' }));
  await host.did('lockEditor', { roomId });
  expect(await edit()).toBe('FORBIDDEN/EDITOR_LOCKED');
  await host.did('unlockEditor', { roomId });
  expect(await edit()).toBe('ok');
});

test('the timer counts unpaused CODING time only', async () => {
  const { roomId, host } = await staffed();
  async function afterAnHour(action, input = {}) {
    await host.did(action, { roomId, ...input });
    await server.sql(
      `UPDATE rooms SET timer_started_at = timer_started_at - interval '1 hour' WHERE id = $1`,
      [roomId],
    );
    const { timer } = await readRoom(host, roomId, 'timer { elapsedSeconds isRunning }');
    return [Math.floor(timer.elapsedSeconds / 3600), timer.isRunning];
  }
  expect(await afterAnHour('changeRoomPhase', { phase: 'WARMUP' })).toEqual([0, false]);
  expect(await afterAnHour('changeRoomPhase', { phase: 'CODING' })).toEqual([1, true]);
  expect(await afterAnHour('pauseTimer')).toEqual([1, false]);
  expect(await afterAnHour('pauseTimer')).toEqual([1, false]);
  expect(await afterAnHour('resumeTimer')).toEqual([2, true]);
  expect(await afterAnHour('resumeTimer')).toEqual([3, true]);
  expect(await afterAnHour('changeRoomPhase', { phase: 'WRAPUP' })).toEqual([3, false]);
});

test('a finished room refuses joining and transfer, and its chat stays readable', async () => {
  const { roomId, inviteCode, host, observer, stranger } = await staffed();
  await host.did('sendChatMessage', { roomId, text: 'Thanks' });
  await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  expect(await outcome(stranger.mutate('joinRoom', { inviteCode }))).toBe(
    'FORBIDDEN/ROOM_FINISHED',
  );
  expect(await outcome(host.mutate('transferRoomOwnership', { roomId, userId: observer.id }))).toBe(
    'FORBIDDEN/ROOM_FINISHED',
  );
  const { messages } = await readRoom(
    observer,
    roomId,
    'messages { nodes { text author { id } } }',
  );
  expect(messages.nodes).toEqual([{ text: 'Thanks', author: { id: host.id } }]);
});
