import { askRoom, newRoom, outcome } from '../../support/rooms';
import { useServer } from '../../support/server';
import { HELD_BY, ROOM_CAPABILITIES } from '../capability-tables';
import { useModel } from '../interviews/ai/model';
import { useLiveKit } from '../interviews/media/livekit';
import { BOX } from '../interviews/whiteboard/support';
import { newProblem } from '../problems/support';

const [model, liveKit] = [useModel(), useLiveKit()];
// The verdict comes before the job, so no worker has to run it.
const server = useServer(() => ({
  env: { ...model.env, ...liveKit.env, USHER_WORKER: 'off', USHER_MAX_OPEN_RUNS: '100' },
}));

const ROLES = { I: 'INTERVIEWER', C: 'CANDIDATE', O: 'OBSERVER' };

function expected(capability, columns, state) {
  if (columns === '') return 'FORBIDDEN/NOT_A_MEMBER';
  if (![...columns].some((column) => HELD_BY[capability].includes(column))) {
    return 'FORBIDDEN/MISSING_CAPABILITY';
  }
  const remaining = ['code:view', 'whiteboard:view', 'recording:replay'];
  if (state === 'finished' && !remaining.includes(capability)) return 'FORBIDDEN/ROOM_FINISHED';
  if (state === 'muted' && capability === 'media:audio') return 'FORBIDDEN/MUTED';
  const locked = ['code:run', 'code:submit', ...(columns.includes('C') ? ['code:edit'] : [])];
  return state === 'locked' && locked.includes(capability) ? 'FORBIDDEN/EDITOR_LOCKED' : 'ok';
}

let founder, user, admin, problemId;
beforeAll(async () => {
  [founder, user, admin] = await Promise.all(
    ['USER', 'USER', 'ADMIN'].map((role) => server.account(role)),
  );
  problemId = await newProblem(admin);
});

async function arrange(caller, columns, state) {
  const { roomId, inviteCode } = await newRoom(founder);
  await founder.did('assignParticipantRole', { roomId, userId: founder.id, role: 'OBSERVER' });
  await founder.did('selectProblem', { roomId, problemId });
  await founder.did('consentToRecording', { roomId });
  const role = ROLES[columns[0]];
  if (columns) await caller.did('joinRoom', { inviteCode, role, consentToRecording: true });
  if (columns && state === 'muted')
    await founder.did('muteParticipant', { roomId, userId: caller.id });
  if (state === 'locked') await founder.did('lockEditor', { roomId });
  const host = columns.includes('H') ? caller : founder;
  if (host === caller) await founder.did('transferRoomOwnership', { roomId, userId: caller.id });
  if (state === 'finished') await host.did('changeRoomPhase', { roomId, phase: 'FINISHED' });
  if (columns === 'H') await caller.did('leaveRoom', { roomId });
  return roomId;
}

/** Each guarded operation, in an order in which none changes the verdict on a later one. */
function operations(caller, roomId) {
  const read = (selection) => () => askRoom(caller, roomId, selection);
  const write = (name, input = {}) => [name, () => caller.mutate(name, { roomId, ...input })];

  return [
    ['code:view', 'code', read('code { text }')],
    ['code:view', 'messages', read('messages { totalCount }')],
    ['participant:invite', 'inviteCode', read('inviteCode')],
    ['participant:invite', ...write('rotateInviteCode')],
    ['code:edit', ...write('editCode', { text: 'x' })],
    ['code:run', ...write('runCode')],
    ['code:submit', ...write('submitCode')],
    ['ai:request-hint', ...write('requestHint')],
    ['ai:request-review', ...write('requestReview')],
    ['whiteboard:view', 'whiteboard', read('whiteboard { version }')],
    ['whiteboard:draw', ...write('addShape', BOX)],
    ['room:select-problem', ...write('selectProblem', { problemId })],
    ['recording:toggle', ...write('startRecording')],
    ['recording:replay', 'recordings', read('recordings { totalCount }')],
    ['chat:send', ...write('sendChatMessage', { text: 'x' })],
    ['room:settings', ...write('updateRoomSettings', { name: 'x' })],
    ['participant:assign-role', ...write('muteParticipant', { userId: founder.id })],
    ['participant:assign-role', ...write('unmuteParticipant', { userId: founder.id })],
    [
      'participant:assign-role',
      ...write('assignParticipantRole', { userId: founder.id, role: 'OBSERVER' }),
    ],
    ['participant:kick', ...write('kickParticipant', { userId: founder.id })],
    ['room:change-phase', ...write('lockEditor')],
    ['room:change-phase', ...write('unlockEditor')],
    ['room:change-phase', ...write('pauseTimer'), 'CONFLICT/NOT_CODING'],
    ['room:change-phase', ...write('resumeTimer'), 'CONFLICT/NOT_CODING'],
    ['room:change-phase', ...write('changeRoomPhase', { phase: 'FINISHED' })],
  ];
}

/** These guard no field. Each is a grant in a media token. */
const MEDIA = {
  'media:audio': 'MICROPHONE',
  'media:video': 'CAMERA',
  'media:screenshare': 'SCREEN_SHARE',
};

async function mediaGranted(caller, roomId) {
  const { data } = await caller.mutate('createMediaToken', { roomId }, 'token');
  if (data) await liveKit.connect(data.createMediaToken.token);
  const sources = liveKit.sourcesOf(roomId, caller) ?? [];
  return Object.keys(MEDIA).filter((capability) => sources.includes(MEDIA[capability]));
}

test('each capability has an operation here', () => {
  const tried = [...operations(user, '').map(([capability]) => capability), ...Object.keys(MEDIA)];
  expect(new Set(tried)).toEqual(new Set(ROOM_CAPABILITIES));
});

async function explain(caller, capability, id) {
  const { services } = server.server.core;
  const context = { services, db: services.database.manager, credential: { userId: caller.id } };
  const verdict = await services.authorizer.explain(context, capability, { scope: 'room', id });
  return verdict.allowed ? 'ok' : `${verdict.code}/${verdict.reason}`;
}

describe.each(['plain', 'locked', 'muted', 'finished'])('in a %s room', (state) => {
  test.each([
    ['an interviewer', 'I'],
    ['a candidate', 'C'],
    ['an observer', 'O'],
    ['a hosting interviewer', 'IH'],
    ['a hosting candidate', 'CH'],
    ['a hosting observer', 'OH'],
    ['a host who left', 'H'],
    ['a stranger', ''],
    ['an admin', ''],
  ])('myCapabilities and the guards give %s what the table says', async (who, columns) => {
    const caller = who === 'an admin' ? admin : user;
    const roomId = await arrange(caller, columns, state);
    const verdictOn = (capability) => expected(capability, columns, state);

    const { data, error } = await askRoom(caller, roomId, 'myRole myCapabilities');
    expect(error?.reason).toBe(columns ? undefined : 'NOT_A_MEMBER');
    expect(data?.room.myRole ?? undefined).toBe(ROLES[columns[0]]);
    expect(data?.room.myCapabilities.sort() ?? []).toEqual(
      ROOM_CAPABILITIES.filter((capability) => verdictOn(capability) === 'ok').sort(),
    );

    const verdicts = await Promise.all(
      ROOM_CAPABILITIES.map(async (name) => [name, await explain(caller, name, roomId)]),
    );
    expect(verdicts).toEqual(ROOM_CAPABILITIES.map((name) => [name, verdictOn(name)]));

    expect(await mediaGranted(caller, roomId)).toEqual(
      Object.keys(MEDIA).filter((capability) => verdictOn(capability) === 'ok'),
    );

    for (const [capability, name, run, pastTheGuard = 'ok'] of operations(caller, roomId)) {
      const verdict = verdictOn(capability);
      expect([name, await outcome(run())]).toEqual([
        name,
        verdict === 'ok' ? pastTheGuard : verdict,
      ]);
    }
  });
});
