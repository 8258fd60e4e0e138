import { z } from 'zod';
import { CheckError, type Problem } from '../errors/problems';
import { describeValue, didYouMean, oneOf } from '../errors/wording';
import type { Path } from '../policy/shape';
import type { YamlFile } from './yaml-file';

/**
 * A YAML file's content, if it has the expected shape. An empty file is an empty mapping.
 *
 * @throws CheckError with the line of each mistake, under `code`.
 */
export function checkShape<Content>(
  { content, placeOf }: YamlFile,
  shape: z.ZodType<Content>,
  code: string,
  describe = (issue: z.core.$ZodIssue): string => issue.message,
): Content {
  const result = shape.safeParse(content ?? {}, { error: describeIssue });
  if (result.success) return result.data;

  const problems = result.error.issues.flatMap((issue): Problem[] => {
    const path = issue.path.filter((step) => typeof step !== 'symbol');
    const problem = (cause: string, at: Path): Problem => {
      const message = [path.join('.'), cause].filter(Boolean).join(': ');
      return { severity: 'error', code, message, place: placeOf(at) };
    };
    if (issue.code !== 'unrecognized_keys') return [problem(describe(issue), path)];
    // `mapping` writes one line for each key.
    const causes = issue.message.split('\n');
    return issue.keys.map((key, index) => problem(causes[index] ?? issue.message, [...path, key]));
  });
  throw new CheckError(problems);
}

export type Mistake = readonly [path: Path, message: string];

/** For `superRefine`: a check that spans several keys. */
export function reporting<Value>(
  check: (value: Value) => Iterable<Mistake>,
): (value: Value, context: z.RefinementCtx) => void {
  return (value, context) => {
    for (const [path, message] of check(value)) {
      context.addIssue({ code: 'custom', path: [...path], message });
    }
  };
}

/** A key whose entries are all commented out is null, and counts as left out. */
export function orElse<Type extends z.ZodType>(
  type: Type,
  fallback: z.output<Type>,
): z.ZodType<z.output<Type>> {
  return type.nullish().transform((value) => value ?? fallback);
}

/** A mapping in which an unknown key is a mistake. */
export function mapping<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const advise = (key: string): string =>
        didYouMean(key, keys) || ` Expected ${oneOf(keys.map(describeValue))}.`;
      return issue.keys.map((key) => `Unknown key ${describeValue(key)}.${advise(key)}`).join('\n');
    },
  });
}

/** A list in which no two items have the same value for a key. */
export function distinct<Item>(item: z.ZodType<Item>, key: keyof Item & string): z.ZodType<Item[]> {
  return z.array(item).superRefine((items, context) => {
    items.forEach((current, index) => {
      if (items.findIndex((other) => other[key] === current[key]) === index) return;
      const message = `${describeValue(current[key])} is listed twice.`;
      context.addIssue({ code: 'custom', path: [index, key], message });
    });
  });
}

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
  string: 'text',
  boolean: 'true or false',
};

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This key is missing.';
  const got = issue.input === null ? 'nothing' : describeValue(issue.input);
  if (issue.code === 'invalid_type') {
    return `Expected ${KINDS[issue.expected] ?? 'a whole number'}, but got ${got}.`;
  }
  if (issue.code !== 'invalid_value') return undefined;
  return `Expected ${oneOf(issue.values.map(describeValue))}, but got ${got}.`;
}
