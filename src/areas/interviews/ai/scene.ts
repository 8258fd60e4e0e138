import type { EntityManager } from 'typeorm';
import type { Language } from '../generated';
import type { Problem } from '../../problems';
import { loadCode, type Room } from '../../rooms';
import { loadExercise, loadRoomProblem } from '../exercises';

const MAX_PROBLEM_CHARACTERS = 14_000;
const MAX_CODE_CHARACTERS = 20_000;

/** All that the model is told of a room. Each participant can see it, so no answer can leak. */
export interface Scene {
  readonly room: Room;
  readonly problem: Problem | null;
  readonly language: Language;
  readonly code: string;
}

export async function loadScene(db: EntityManager, room: Room): Promise<Scene> {
  const { language } = await loadExercise(db, room.id);
  const problem = await loadRoomProblem(db, room.id);
  const code = await loadCode(db, room.id);
  return { room, problem, language, code: code?.text ?? '' };
}

export function describeScene({ room, problem, language, code }: Scene): string {
  return [
    `The interview is in its ${room.status} phase.`,
    problem
      ? `The problem:\n${quote(describeProblem(problem), MAX_PROBLEM_CHARACTERS)}`
      : 'No problem has been chosen.',
    code.trim() === ''
      ? `The editor is set to ${language}, and is empty.`
      : `The candidate's code, in ${language}:\n${quote(code, MAX_CODE_CHARACTERS)}`,
  ].join('\n\n');
}

function describeProblem({ title, difficulty, description, examples }: Problem): string {
  const shown = examples.map(({ input, expectedOutput, explanation }) =>
    ['Example input:', input, 'Its output:', expectedOutput, explanation ?? '']
      .join('\n')
      .trimEnd(),
  );
  return [`${title} (${difficulty})`, description, ...shown].join('\n\n');
}

function quote(text: string, max: number): string {
  return `~~~~\n${shorten(text, max)}\n~~~~`;
}

export function shorten(text: string, max: number): string {
  return text.length <= max
    ? text
    : `${text.slice(0, max).toWellFormed()}\n[The rest is left out.]`;
}
