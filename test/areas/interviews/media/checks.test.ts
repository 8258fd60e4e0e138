import { eventually } from '../../../support/server';
import { ALL, SILENT, useCalls } from './support';

describe('when LiveKit fails or is slow', () => {
  const { liveKit, server, newCall, settled, nextCheck, comesToHave, jobsOf } = useCalls();

  const age = (roomId, interval) =>
    server.sql(
      'UPDATE calls SET tokens_expire_at = tokens_expire_at - $2::interval WHERE room_id = $1',
      [roomId, interval],
    );

  test.each([
    ['an internal error', { code: 'internal' }],
    ['a rate limit', { code: 'resource_exhausted' }],
    ['a refused key', { code: 'unauthenticated' }],
    ["a proxy's 404", { status: 404 }],
  ])('after %s, the kick stands, is logged, and reaches LiveKit later', async (_, failure) => {
    const { roomId, host, candidate } = await newCall();
    server.logs.length = 0;
    liveKit.intercept = () => Promise.reject(failure);

    await host.did('kickParticipant', { roomId, userId: candidate.id });
    for (let time = 0; time < 3; time++) await nextCheck(roomId);

    expect(liveKit.sourcesOf(roomId, candidate)).toEqual(ALL);
    expect(JSON.stringify(server.logs)).toContain('A request to LiveKit failed');
    expect(await jobsOf(roomId)).toHaveLength(1);
    liveKit.intercept = undefined;
    await nextCheck(roomId);
    expect(liveKit.sourcesOf(roomId, candidate)).toBeNull();
  });

  test("one participant's failure does not keep the others in", async () => {
    const { roomId, host } = await newCall();
    const [first] = liveKit.room(roomId).keys();
    liveKit.intercept = ({ identity }) =>
      identity === first && Promise.reject({ code: 'internal' });

    await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });

    await settled(roomId);
    expect([...liveKit.room(roomId).keys()]).toEqual([first]);
  });

  test('someone who hangs up before they are removed is no failure', async () => {
    const { roomId, host, candidate } = await newCall();
    server.logs.length = 0;
    liveKit.intercept = ({ identity }) => liveKit.room(roomId).delete(identity);

    await host.did('kickParticipant', { roomId, userId: candidate.id });

    await settled(roomId);
    expect(liveKit.requestsFor(roomId, 'RemoveParticipant')).toHaveLength(1);
    expect(server.logs.filter(({ err }) => err)).toEqual([]);
  });

  test('an unmute that reaches LiveKit after a later mute does not undo it', async () => {
    const { roomId, host, candidate } = await newCall();
    const target = { roomId, userId: candidate.id };
    await host.did('muteParticipant', target);
    await comesToHave(roomId, candidate, SILENT);
    await settled(roomId);
    let release;
    liveKit.intercept = ({ method }) =>
      method === 'UpdateParticipant' && !release && new Promise((resolve) => (release = resolve));

    await host.did('unmuteParticipant', target);
    await eventually(() => expect(release).toBeDefined());
    await host.did('muteParticipant', target);
    await eventually(async () => {
      expect((await jobsOf(roomId)).filter(({ key }) => key?.endsWith(':now'))).toEqual([]);
    });
    release();

    await settled(roomId);
    expect(liveKit.sourcesOf(roomId, candidate)).toEqual(SILENT);
  });

  test('facts that cannot be loaded remove nobody', async () => {
    const { roomId } = await newCall();

    await server.sql('ALTER TABLE participants RENAME TO elsewhere');
    await nextCheck(roomId).finally(() =>
      server.sql('ALTER TABLE elsewhere RENAME TO participants'),
    );

    expect(liveKit.room(roomId).size).toBe(3);
    expect(await jobsOf(roomId)).toHaveLength(1);
  });

  test('checks go on while anyone is connected, and until the last renewed token expires', async () => {
    const { roomId } = await newCall();
    await age(roomId, '2 hours');
    await nextCheck(roomId);
    liveKit.room(roomId).clear();

    await age(roomId, '10 minutes');
    await nextCheck(roomId);
    await nextCheck(roomId);
    expect(await jobsOf(roomId)).toHaveLength(1);

    await age(roomId, '1 minute');
    await nextCheck(roomId);
    await nextCheck(roomId);
    expect(await jobsOf(roomId)).toEqual([]);
    expect(await server.sql('SELECT FROM calls WHERE room_id = $1', [roomId])).toEqual([]);
  });

  test('checks that fail go on for a day', async () => {
    const { roomId } = await newCall();
    liveKit.intercept = () => Promise.reject({ code: 'internal' });

    await age(roomId, '23 hours');
    await nextCheck(roomId);
    expect(await jobsOf(roomId)).toHaveLength(1);

    await age(roomId, '2 hours');
    await nextCheck(roomId);
    expect(await jobsOf(roomId)).toEqual([]);
  });
});

describe('with a check each second', () => {
  const { liveKit, newCall, comesToHave } = useCalls({ USHER_LIVEKIT_CHECK_SECONDS: '1' });

  test('someone who was kicked and connects again is removed again, unprompted', async () => {
    const { roomId, host, candidate, token } = await newCall();
    await host.did('kickParticipant', { roomId, userId: candidate.id });
    await comesToHave(roomId, candidate, null);

    await liveKit.connect(token);

    await comesToHave(roomId, candidate, null);
  });
});
