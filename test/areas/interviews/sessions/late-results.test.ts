import { PASSWORD, useServer } from '../../../support/server';
import { says, settled, useModel } from '../ai/model';
import { record } from '../recordings/support';
import { useInterviews } from './support';

const model = useModel();
const server = useServer(() => ({ env: model.env }));
const interview = useInterviews(server);

/** Asks for a hint, and lets the model answer only after `meanwhile`. */
async function slowHint({ candidate, roomId }, meanwhile) {
  const held = model.hold();
  const { hint } = await candidate.did('requestHint', { roomId }, 'hint { id }');
  const response = await held;
  await meanwhile();
  says('Mind the sign.')(response);
  await settled(candidate, hint.id);
}

test('a hint counts for the problem that it was asked for, not for the next', async () => {
  const room = await (await interview()).enter('WARMUP', 'CODING');
  await room.choose('First');
  await slowHint(room, () => room.choose('Second'));
  await room.enter('FINISHED');
  expect((await room.report('problems { problem { title } hintCount }')).problems).toEqual([
    { problem: { title: 'First' }, hintCount: 1 },
    { problem: { title: 'Second' }, hintCount: 0 },
  ]);
});

test('a hint that was asked for before the start does not count', async () => {
  const room = await interview();
  await room.choose();
  await slowHint(room, () => room.enter('WARMUP'));
  await room.enter('FINISHED');
  expect(await room.report('hintCount')).toEqual({ hintCount: 0 });
});

test('a problem that is deleted before the start is not held against the candidate', async () => {
  const room = await interview();
  await room.admin.did('deleteProblem', { problemId: await room.choose() });
  await room.enter('WARMUP', 'FINISHED');
  expect(await room.session('problem { title } report { scores { overall } }')).toEqual({
    problem: null,
    report: { scores: { overall: null } },
  });
});

test('a problem that is renamed before the start has its new title', async () => {
  const room = await interview();
  await room.admin.did('updateProblem', { problemId: await room.choose(), title: 'Sum' });
  await room.enter('WARMUP');
  expect(await room.session('problem { title }')).toEqual({ problem: { title: 'Sum' } });
});

test('a ban that ends a recorded room ends its session, and does not name the admin', async () => {
  const room = await interview({ host: await server.account() });
  await room.choose();
  await room.enter('WARMUP');
  await record(room);
  for (const one of [room.candidate, room.observer]) {
    await one.did('leaveRoom', { roomId: room.roomId });
  }
  await room.admin.did('banUser', { userId: room.host.id });

  expect((await room.timeline('kind user { id }')).slice(-3)).toEqual([
    { kind: 'RECORDING_STOPPED', user: null },
    { kind: 'PARTICIPANT_LEFT', user: { id: room.host.id } },
    { kind: 'PHASE_CHANGED', user: null },
  ]);
  expect(await room.session('status')).toEqual({ status: 'FINISHED' });
});

test("a deleted candidate's result still arrives, and their report has no name", async () => {
  const room = await interview({ candidate: await server.account() });
  await room.choose();
  await room.enter('WARMUP', 'CODING');
  const held = model.hold();
  const { roomId } = room;
  const { hint } = await room.candidate.did('requestHint', { roomId }, 'hint { id }');
  const response = await held;
  await room.candidate.did('deleteAccount', { password: PASSWORD });
  says('Mind the sign.')(response);
  await settled(room.host, hint.id);
  await room.enter('FINISHED');

  const { content } = (await room.askExport(room.admin, 'JSON')).data.exportReport;
  expect(JSON.parse(content)).toMatchObject({ candidate: { username: '[deleted]' }, hintCount: 1 });
  expect(content).not.toContain(room.candidate.username);
});
