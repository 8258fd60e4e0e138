import { SetupError } from './setup-error';

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** One finding about a schema, a policy or a configuration file. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** What is wrong, and what to do about it. */
  readonly message: string;
  readonly place?: Place;
}

export function formatProblem({ severity, code, message, place }: Problem): string {
  const where = place ? `${place.file}:${place.line}: ` : '';
  return `${where}${severity} ${code}: ${message}`;
}

/** Every problem that stops start-up, reported at once. */
export class CheckError extends SetupError {
  override readonly name: string = 'CheckError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}
