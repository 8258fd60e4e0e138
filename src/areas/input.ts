import { z } from 'zod';
import { UsherError } from '../errors/usher-error';

/** Checks a client's input. The first fault is a `BAD_USER_INPUT` that names its field. */
export function readInput<Shape extends z.ZodRawShape>(
  shape: Shape,
  input: object,
): z.output<z.ZodObject<Shape>> {
  const result = z.object(shape).safeParse(input, { error: describeIssue });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw badInput(issue?.path.join('.') ?? 'input', issue?.message ?? 'is not valid');
}

export function badInput(field: string, fault: string, reason = 'INVALID_INPUT'): UsherError {
  return new UsherError('BAD_USER_INPUT', reason, `"${field}" ${fault}.`, { field });
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === null) return 'must not be null';
  if (issue.code === 'too_small') return `must be at least ${issue.minimum}`;
  return issue.code === 'too_big' ? `must be at most ${issue.maximum}` : undefined;
}

/** A string that PostgreSQL stores unchanged. */
export const storable = z
  .string()
  .refine((value) => !value.includes('\0'), 'must not contain a NUL character')
  .refine((value) => value.isWellFormed(), 'must not contain half of a surrogate pair');

/** Any text of up to `max` bytes in UTF-8, such as a program. */
export function bytes(max: number): z.ZodString {
  const size = max % 1024 === 0 ? `${max / 1024} KB` : `${max} bytes`;
  return storable.refine(
    (value) => Buffer.byteLength(value) <= max,
    `must be at most ${size} long`,
  );
}

/** Text of up to `max` characters that is not blank. It is kept exactly as it was sent. */
export function text(max: number): z.ZodString {
  return storable
    .refine((value) => value.trim() !== '', 'must not be empty')
    .refine(
      (value) => value.length <= max || countCharacters(value) <= max,
      `must be at most ${max} characters long`,
    );
}

/** A name or a title: one line, without the spaces around it. */
export function line(max: number): z.ZodType<string, string> {
  return z
    .string()
    .trim()
    .pipe(text(max).regex(/^\P{Cc}*$/u, 'must not contain line breaks or control characters'));
}

/** Code points, so that an emoji counts once. */
export function countCharacters(value: string): number {
  return [...value].length;
}
