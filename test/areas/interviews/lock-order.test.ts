import { staffedRoom } from '../../support/rooms';
import { eventually, PASSWORD, useServer } from '../../support/server';
import { newProblem } from '../problems/support';
import { useModel } from './ai/model';
import { record } from './recordings/support';
import { ADD } from './runs/support';

const model = useModel();
const server = useServer(() => ({ env: model.env }));

test("jobs, bans, deletions and a problem's changes meet in the same rooms without a deadlock", async () => {
  const [admin, editor] = await Promise.all([server.account('ADMIN'), server.account('ADMIN')]);
  const problemId = await newProblem(editor);
  const first = await staffedRoom(server);
  const { host, candidate, observer } = first;
  const rooms = [first, await staffedRoom(server, { host: candidate, candidate: host, observer })];
  for (const room of rooms) {
    const { roomId } = room;
    await room.host.did('selectProblem', { roomId, problemId });
    await room.host.did('changeRoomPhase', { roomId, phase: 'WARMUP' });
    await room.host.did('editCode', { roomId, text: ADD });
    await record(room);
  }

  // The loser of a deadlock runs again, so only the database's own errors would show one.
  const failures = jest.spyOn(server.server.core.services.database.logger, 'logQueryError');
  for (const { roomId } of rooms) {
    for (const name of ['submitCode', 'requestHint']) await candidate.did(name, { roomId });
  }
  const answers = await Promise.all([
    ...rooms.map(({ roomId }) => host.mutate('requestHint', { roomId })),
    ...rooms.map(({ roomId }) => observer.mutate('sendChatMessage', { roomId, text: 'Hello' })),
    editor.mutate('updateProblem', { problemId, title: 'Sum' }),
    candidate.mutate('deleteAccount', { password: PASSWORD }),
    admin.mutate('banUser', { userId: host.id }),
    admin.mutate('deleteRoom', { roomId: first.roomId }),
    editor.mutate('deleteProblem', { problemId }),
  ]);
  await eventually(async () =>
    expect(await server.sql('SELECT FROM graphile_worker.jobs')).toEqual([]),
  );

  expect(failures.mock.calls).toEqual([]);
  expect(answers.map(({ error }) => error?.code)).not.toContain('INTERNAL_SERVER_ERROR');
  expect(await server.sql('SELECT host_id FROM rooms')).toEqual([{ host_id: observer.id }]);
}, 60_000);
