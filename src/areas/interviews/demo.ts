import type { Act } from '../area';
import type { Context } from './context';
import type { RoomStatus } from '../rooms/generated';
import { findDemoProblem } from '../problems';
import {
  changeRoomPhase,
  createRoom,
  deleteRoom,
  editCode,
  findDemoRoom,
  joinRoom,
} from '../rooms';
import { selectProblem } from './exercises/actions';
import { giveFeedback } from './feedback/actions';
import { finishSubmission } from './runs/actions/progress';
import { submitCode } from './runs/actions/requests';
import { engineFor } from './runs/engines';
import type { Run } from './runs/entities';
import { judge } from './runs/judge';
import { loadCases } from './runs/loaders';
import { loadSessionOfRoom } from './sessions/loaders';

const INTERVIEWER = 'demo-interviewer';
const CANDIDATE = 'demo-candidate';

const SOLUTION = `const row = readline();
const party = '.'.repeat(Number(readline()));
const seat = row.indexOf(party);
console.log(seat === -1 ? -1 : seat + 1);
`;

const COMMENTS = [
  [INTERVIEWER, 'Saw that this is a substring search, and remembered to count from 1.'],
  [CANDIDATE, 'The problem was clear, and I had time to think.'],
] as const;

export async function seedInterviews(act: Act<Context>): Promise<void> {
  await act(INTERVIEWER, 'selectProblem', async (context) => {
    const room = await findDemoRoom(context);
    if (room) await choose(context, room.id, 'Reverse the words');
  });
  await holdInterview(act);
}

/** Its room is deleted at the end, so each demo account is left with the one demo room. */
async function holdInterview(act: Act<Context>): Promise<void> {
  const { id: roomId, inviteCode } = await act(INTERVIEWER, 'createRoom', (context) =>
    createRoom(context, { name: 'Practice round', mode: 'PEER' }),
  );
  const enter = (phase: RoomStatus): Promise<unknown> =>
    act(INTERVIEWER, 'changeRoomPhase', (context) => changeRoomPhase(context, { roomId, phase }));

  await act(CANDIDATE, 'joinRoom', (context) => joinRoom(context, { inviteCode }));
  await enter('WARMUP');
  await act(INTERVIEWER, 'selectProblem', (context) => choose(context, roomId, 'Seats together'));
  await enter('CODING');
  await act(CANDIDATE, 'editCode', (context) => editCode(context, { roomId, text: SOLUTION }));
  const run = await act(CANDIDATE, 'submitCode', (context) => submitCode(context, { roomId }));
  await act(null, 'finishSubmission', (context) => judgeNow(context, run));
  await enter('FINISHED');

  for (const [username, comment] of COMMENTS) {
    await act(username, 'giveFeedback', async (context) => {
      const session = await loadSessionOfRoom(context.db, roomId);
      if (!session) throw new Error('A room that was warmed up has no session.');
      const ratings = { communication: 4, expertise: 5, overall: 4 };
      await giveFeedback(context, { sessionId: session.id, ratings, comment });
    });
  }
  await act(INTERVIEWER, 'deleteRoom', (context) => deleteRoom(context, roomId));
}

async function choose(context: Context, roomId: string, title: string): Promise<void> {
  const { id: problemId } = await findDemoProblem(context, title);
  await selectProblem(context, { roomId, problemId });
}

/** Does the submission's job, which no worker sees before the demo's data commits. */
async function judgeNow(context: Context, run: Run): Promise<void> {
  const { db, services } = context;
  const { problemId } = run;
  const engine = engineFor(run.language, services.settings);
  if (!engine || !problemId) throw new Error('A submission was taken that cannot be judged.');
  const judgement = await judge(engine, {
    code: SOLUTION,
    cases: await loadCases(db, problemId),
    seconds: services.settings.submissionSeconds,
    signal: new AbortController().signal,
  });
  await finishSubmission(context, run, { ...judgement, problemId, code: SOLUTION });
}
