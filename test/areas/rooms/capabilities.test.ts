import { randomUUID } from 'node:crypto';
import { askRoom, newRoom, outcome } from '../../support/rooms';
import { useServer } from '../../support/server';

const server = useServer();

// Interviewer, Candidate, Observer, Host.
const HELD_BY = {
  'code:view': 'ICO',
  'code:edit': 'IC',
  'code:run': 'IC',
  'code:submit': 'IC',
  'whiteboard:view': 'ICO',
  'whiteboard:draw': 'IC',
  'media:audio': 'IC',
  'media:video': 'IC',
  'media:screenshare': 'IC',
  'chat:send': 'ICO',
  'ai:request-hint': 'IC',
  'ai:request-review': 'I',
  'recording:replay': 'ICOH',
  'room:change-phase': 'IH',
  'room:select-problem': 'H',
  'recording:toggle': 'H',
  'room:settings': 'H',
  'participant:invite': 'H',
  'participant:kick': 'H',
  'participant:assign-role': 'H',
};
const CAPABILITIES = Object.keys(HELD_BY);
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

let founder, user, admin;
beforeAll(async () => {
  [founder, user, admin] = await Promise.all(
    ['USER', 'USER', 'ADMIN'].map((role) => server.account(role)),
  );
});

async function arrange(caller, columns, state) {
  const { roomId, inviteCode } = await newRoom(founder);
  await founder.did('assignParticipantRole', { roomId, userId: founder.id, role: 'OBSERVER' });
  const role = ROLES[columns[0]];
  if (columns) await caller.did('joinRoom', { inviteCode, role });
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
  const nobody = { userId: randomUUID() };
  return [
    ['code:view', 'code', read('code { text }')],
    ['code:view', 'messages', read('messages { totalCount }')],
    ['participant:invite', 'inviteCode', read('inviteCode')],
    ['participant:invite', ...write('rotateInviteCode')],
    ['code:edit', ...write('editCode', { text: 'x' })],
    ['chat:send', ...write('sendChatMessage', { text: 'x' })],
    ['room:settings', ...write('updateRoomSettings', { name: 'x' })],
    ['participant:assign-role', ...write('muteParticipant', { userId: founder.id })],
    ['participant:assign-role', ...write('unmuteParticipant', { userId: founder.id })],
    [
      'participant:assign-role',
      ...write('assignParticipantRole', { userId: founder.id, role: 'OBSERVER' }),
    ],
    ['participant:kick', ...write('kickParticipant', nobody), 'NOT_FOUND/NOT_A_PARTICIPANT'],
    ['room:change-phase', ...write('lockEditor')],
    ['room:change-phase', ...write('unlockEditor')],
    ['room:change-phase', ...write('pauseTimer'), 'CONFLICT/NOT_CODING'],
    ['room:change-phase', ...write('resumeTimer'), 'CONFLICT/NOT_CODING'],
    ['room:change-phase', ...write('changeRoomPhase', { phase: 'FINISHED' })],
  ];
}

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
      CAPABILITIES.filter((capability) => verdictOn(capability) === 'ok').sort(),
    );

    const verdicts = await Promise.all(
      CAPABILITIES.map(async (name) => [name, await explain(caller, name, roomId)]),
    );
    expect(verdicts).toEqual(CAPABILITIES.map((name) => [name, verdictOn(name)]));

    for (const [capability, name, run, pastTheGuard = 'ok'] of operations(caller, roomId)) {
      const verdict = verdictOn(capability);
      expect([name, await outcome(run())]).toEqual([
        name,
        verdict === 'ok' ? pastTheGuard : verdict,
      ]);
    }
  });
});
