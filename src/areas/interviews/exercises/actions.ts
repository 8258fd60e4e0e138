import { callerId } from '../../context';
import type { Context } from '../context';
import type { ChangeRoomLanguageInput, SelectProblemInput } from '../generated';
import { holdProblem, problemChanging } from '../../problems';
import { changeRoom, lockRoom, type Room } from '../../rooms';
import { happened } from '../happenings';
import { Exercises } from './entities';
import { loadExercise } from './loaders';

export async function selectProblem(context: Context, input: SelectProblemInput): Promise<Room> {
  const { db } = context;
  const room = await lockRoom(context, input.roomId);
  const { id: problemId, title } = await holdProblem(context, input.problemId);
  const exercise = await loadExercise(db, room.id);
  if (exercise.problemId === problemId) return room;

  await db.upsert(Exercises, { ...exercise, problemId }, ['roomId']);
  const by = { roomId: room.id, userId: callerId(context) };
  await happened.run(context, { ...by, kind: 'PROBLEM_SELECTED', problemId, title });
  return changeRoom(context, room);
}

export async function changeRoomLanguage(
  context: Context,
  { roomId, language }: ChangeRoomLanguageInput,
): Promise<Room> {
  const { db } = context;
  const room = await lockRoom(context, roomId);
  if ((await loadExercise(db, room.id)).language === language) return room;

  // The problem is left out: it may have been deleted since it was read.
  await db.upsert(Exercises, { roomId: room.id, language }, ['roomId']);
  return changeRoom(context, room);
}

/** Lets the rooms that are working on a problem see its edit or deletion at once. */
export const tellRooms = problemChanging.on(async (context: Context, problemId) => {
  const rooms = await context.db.query<{ id: string }[]>(
    `SELECT id FROM rooms JOIN exercises ON room_id = id
     WHERE problem_id = $1 AND status <> 'FINISHED' ORDER BY id FOR NO KEY UPDATE OF rooms`,
    [problemId],
  );
  for (const { id } of rooms) await changeRoom(context, await lockRoom(context, id));
});
