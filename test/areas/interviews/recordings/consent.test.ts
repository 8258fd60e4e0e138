import { happened } from '../../../../src/areas/interviews/happenings';
import { outcome, readRoom, useRooms } from '../../../support/rooms';
import { useServer } from '../../../support/server';
import { consentAll, record, stopReasons } from './support';

const server = useServer();
const staffed = useRooms(server);

const start = ({ host, roomId }) => host.mutate('startRecording', { roomId });

describe('starting and stopping', () => {
  test.each([
    ['host', 'ok'],
    ['candidate', 'FORBIDDEN/MISSING_CAPABILITY'],
    ['observer', 'FORBIDDEN/MISSING_CAPABILITY'],
    ['stranger', 'FORBIDDEN/NOT_A_MEMBER'],
  ])('by the %s gives %s', async (who, expected) => {
    const room = await staffed();
    await consentAll(room);
    for (const name of ['startRecording', 'stopRecording'])
      expect(await outcome(room[who].mutate(name, { roomId: room.roomId }))).toBe(expected);
  });

  test("starting waits for every participant's consent, the host's too", async () => {
    const room = await staffed();
    const { roomId, host, candidate, observer } = room;
    for (const [n, who] of [candidate, observer, host].entries()) {
      const conflict = { code: 'CONFLICT', reason: 'CONSENT_MISSING', missing: 3 - n };
      expect((await start(room)).error).toMatchObject(conflict);
      await who.did('consentToRecording', { roomId });
      await who.did('consentToRecording', { roomId });
    }
    expect(await outcome(start(room))).toBe('ok');
  });

  test('who has left or was kicked is not waited for', async () => {
    const room = await staffed();
    const { roomId, host, candidate, observer } = room;
    await host.did('consentToRecording', { roomId });
    await candidate.did('leaveRoom', { roomId });
    await host.did('kickParticipant', { roomId, userId: observer.id });
    expect(await outcome(start(room))).toBe('ok');
  });

  test('consent given in one room does not count in another', async () => {
    await consentAll(await staffed());
    expect((await start(await staffed())).error).toMatchObject({ missing: 3 });
  });

  test('one recording runs at a time, and only a running one can be stopped', async () => {
    const room = await staffed();
    const { roomId, host } = room;
    await consentAll(room);
    const starts = await Promise.all([outcome(start(room)), outcome(start(room))]);
    expect(starts.sort()).toEqual(['CONFLICT/ALREADY_RECORDING', 'ok']);

    const selection = 'recording { startedBy { id } stopReason stoppedAt }';
    expect((await host.did('stopRecording', { roomId }, selection)).recording).toEqual({
      startedBy: { id: host.id },
      stopReason: 'STOPPED_BY_HOST',
      stoppedAt: expect.any(String),
    });
    expect(await outcome(host.mutate('stopRecording', { roomId }))).toBe('CONFLICT/NOT_RECORDING');
  });

  test("the room's end stops it for good", async () => {
    const room = await staffed();
    const { roomId, host } = room;
    await record(room);
    await host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
    expect(await stopReasons(host, roomId)).toEqual([null]);
    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
    expect(await stopReasons(host, roomId)).toEqual(['ROOM_ENDED']);
    expect(await outcome(start(room))).toBe('FORBIDDEN/ROOM_FINISHED');
  });

  test('the session hears of each start and stop once, whatever the cause', async () => {
    const run = jest.spyOn(happened, 'run');
    const room = await staffed();
    const { roomId, host, observer } = room;
    await record(room);
    await host.did('stopRecording', { roomId });
    await record(room);
    await observer.did('withdrawRecordingConsent', { roomId });
    await record(room);
    await host.did('deleteRoom', { roomId });

    expect(run.mock.calls.map(([, happening]) => happening)).toEqual(
      [host.id, observer.id, null].flatMap((userId) => [
        { kind: 'RECORDING_STARTED', roomId, userId: host.id },
        { kind: 'RECORDING_STOPPED', roomId, userId },
      ]),
    );
    run.mockRestore();
    expect(await server.sql('SELECT FROM recordings WHERE room_id = $1', [roomId])).toEqual([]);
  });
});

describe('withdrawing', () => {
  test('stops the recording, which cannot start again without that consent', async () => {
    const room = await staffed();
    const { roomId, observer } = room;
    await record(room);
    expect(
      await observer.did('withdrawRecordingConsent', { roomId }, 'room { isBeingRecorded }'),
    ).toEqual({ room: { isBeingRecorded: false } });
    expect(await stopReasons(observer, roomId)).toEqual(['CONSENT_WITHDRAWN']);
    expect((await start(room)).error).toMatchObject({ reason: 'CONSENT_MISSING', missing: 1 });
  });

  test('is for participants alone, and leaving is no withdrawal', async () => {
    const room = await staffed();
    const { roomId, host, candidate, observer, stranger } = room;
    await record(room);
    for (const who of [host, observer]) await who.did('leaveRoom', { roomId });
    for (const who of [host, observer, stranger]) {
      for (const name of ['consentToRecording', 'withdrawRecordingConsent'])
        expect((await who.mutate(name, { roomId })).error.code).toBe('FORBIDDEN');
    }
    expect(await stopReasons(candidate, roomId)).toEqual([null]);
  });
});

describe('joining', () => {
  test('a room that is being recorded says so in its preview, and needs consent', async () => {
    const room = await staffed();
    const { roomId, inviteCode, host, stranger } = room;
    const preview = `{ roomPreview(inviteCode: "${inviteCode}") { isBeingRecorded } }`;
    expect((await stranger.data(preview)).roomPreview.isBeingRecorded).toBe(false);
    await record(room);
    expect((await stranger.data(preview)).roomPreview.isBeingRecorded).toBe(true);

    for (const consentToRecording of [undefined, null, false]) {
      expect(await outcome(stranger.mutate('joinRoom', { inviteCode, consentToRecording }))).toBe(
        'FORBIDDEN/RECORDING_CONSENT_REQUIRED',
      );
    }
    await stranger.did('joinRoom', { inviteCode, consentToRecording: true });
    await stranger.did('joinRoom', { inviteCode });
    const selection = 'isBeingRecorded participants { nodes { hasConsentedToRecording } }';
    expect(await readRoom(host, roomId, selection)).toEqual({
      isBeingRecorded: true,
      participants: { nodes: Array(4).fill({ hasConsentedToRecording: true }) },
    });
  });

  test('the consent of an earlier stay does not count for who returns', async () => {
    const room = await staffed();
    const { roomId, inviteCode, host, candidate, observer } = room;
    await record(room);
    for (const who of [candidate, observer]) await who.did('leaveRoom', { roomId });

    expect(await outcome(candidate.mutate('joinRoom', { inviteCode }))).toBe(
      'FORBIDDEN/RECORDING_CONSENT_REQUIRED',
    );
    await candidate.did('joinRoom', { inviteCode, consentToRecording: true });
    await host.did('stopRecording', { roomId });
    await observer.did('joinRoom', { inviteCode });
    expect((await start(room)).error).toMatchObject({ reason: 'CONSENT_MISSING', missing: 1 });
  });

  test('of a start and a join without consent that race, just one succeeds', async () => {
    for (let round = 0; round < 4; round++) {
      const room = await staffed();
      await consentAll(room);
      const join = room.stranger.mutate('joinRoom', { inviteCode: room.inviteCode });
      expect([
        ['ok', 'CONFLICT/CONSENT_MISSING'],
        ['FORBIDDEN/RECORDING_CONSENT_REQUIRED', 'ok'],
      ]).toContainEqual(await Promise.all([outcome(join), outcome(start(room))]));
    }
  });
});

test('participants see consent, start and stop as they happen', async () => {
  const { roomId, host, candidate, observer } = await staffed();
  for (const who of [host, observer]) await who.did('consentToRecording', { roomId });
  const stream = observer.stream(`subscription { roomChanged(roomId: "${roomId}") {
    isBeingRecorded participants { nodes { hasConsentedToRecording } }
  } }`);
  await server.listening(`room:${roomId}`, 2);

  for (const [who, name, isBeingRecorded, hasConsentedToRecording] of [
    [candidate, 'consentToRecording', false, true],
    [host, 'startRecording', true, true],
    [host, 'stopRecording', false, true],
    [host, 'startRecording', true, true],
    [candidate, 'withdrawRecordingConsent', false, false],
  ]) {
    await who.did(name, { roomId });
    expect((await stream.next()).data.roomChanged).toMatchObject({
      isBeingRecorded,
      participants: { nodes: [{}, { hasConsentedToRecording }, {}] },
    });
  }
});
