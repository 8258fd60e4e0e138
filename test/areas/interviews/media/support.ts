import { useRooms } from '../../../support/rooms';
import { eventually, useServer } from '../../../support/server';
import { useLiveKit } from './livekit';

export const ALL = ['CAMERA', 'MICROPHONE', 'SCREEN_SHARE', 'SCREEN_SHARE_AUDIO'];
export const SILENT = ['CAMERA', 'SCREEN_SHARE'];

/** Its regular checks are a minute apart, so what happens sooner was prompted by a change. */
export function useCalls(env = {}) {
  const liveKit = useLiveKit();
  const server = useServer(() => ({
    env: { ...liveKit.env, USHER_LIVEKIT_CHECK_SECONDS: '60', ...env },
  }));
  const newRoom = useRooms(server);

  const jobsOf = (roomId) =>
    server.sql(`SELECT * FROM graphile_worker._private_jobs WHERE payload->>'roomId' = $1`, [
      roomId,
    ]);

  /** Waits until no check is running or due. */
  const settled = (roomId) =>
    eventually(async () => {
      const jobs = await jobsOf(roomId);
      expect(jobs.filter((job) => job.locked_at || job.run_at <= new Date())).toEqual([]);
    });

  async function connect(roomId, caller) {
    const { token } = await caller.did('createMediaToken', { roomId }, 'token');
    await liveKit.connect(token);
    return token;
  }

  return {
    liveKit,
    server,
    newRoom,
    jobsOf,
    settled,
    connect,

    /** A staffed room with all three connected. `token` is the candidate's. */
    async newCall() {
      const room = await newRoom();
      const [token] = await Promise.all(
        [room.candidate, room.host, room.observer].map((one) => connect(room.roomId, one)),
      );
      await settled(room.roomId);
      return { ...room, token };
    },

    /** Lets the time to the next regular check pass. */
    async nextCheck(roomId) {
      await settled(roomId);
      await server.sql(
        `UPDATE graphile_worker._private_jobs SET run_at = now() - interval '1 second'
         WHERE payload->>'roomId' = $1`,
        [roomId],
      );
      await server.sql(`SELECT pg_notify('jobs:insert', '{"count":1}')`);
      await settled(roomId);
    },

    comesToHave: (roomId, caller, sources) =>
      eventually(() => expect(liveKit.sourcesOf(roomId, caller)).toEqual(sources)),
  };
}
