import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Place, Problem } from '../errors/problems';

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  readonly place?: Place;
}

export function annotateProblem({ severity, code, message, place }: Problem): string {
  return formatAnnotation({ level: severity, title: code, message, place });
}

/** A workflow command of GitHub Actions. It is one line, so no text in it can start another. */
export function formatAnnotation({ level, title, message, place }: Annotation): string {
  const file = place && pathInRepository(place.file);
  const properties = Object.entries({ ...(file && { file, line: place.line }), title })
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    .join(',');
  // The log shows only the message, and GitHub shows few annotations, so it repeats the place.
  const text = place ? `${file ?? place.file}:${place.line}: ${message}` : message;
  return `::${level} ${properties}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** GitHub wants a path from the repository's root, wherever the step runs. */
function pathInRepository(file: string): string | undefined {
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file));
  const steps = path.split(sep);
  return steps[0] === '..' || isAbsolute(path) ? undefined : steps.join('/');
}
