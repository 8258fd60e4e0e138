import type { EntityManager } from 'typeorm';
import { batchedByKey } from '../../../database/batching';
import { loadProblem, type Problem } from '../../problems';
import { Exercises, type Exercise } from './entities';

const loadStored = batchedByKey(Exercises, 'roomId');

export async function loadExercise(db: EntityManager, roomId: string): Promise<Exercise> {
  return (await loadStored(db, roomId)) ?? { roomId, problemId: null, language: 'JAVASCRIPT' };
}

export async function loadRoomProblem(db: EntityManager, roomId: string): Promise<Problem | null> {
  const { problemId } = await loadExercise(db, roomId);
  return problemId === null ? null : loadProblem(db, problemId);
}
