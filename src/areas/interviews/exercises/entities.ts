import { table } from '../../../database/table';
import type { Language } from '../generated';

/** What a room works on. A room has no row until someone chooses. */
export interface Exercise {
  readonly roomId: string;
  readonly problemId: string | null;
  readonly language: Language;
}

export const Exercises = table<Exercise>('exercises', {
  roomId: { type: 'uuid', primary: true },
  problemId: { type: 'uuid', nullable: true },
  language: 'text',
});
