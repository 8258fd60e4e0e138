import { z } from 'zod';
import { CheckError, type Place, type Problem } from '../errors/problems';
import { readYaml } from '../files/yaml-file';
import { checkShape, mapping, orElse } from '../files/yaml-shape';
import { explain, OUTCOMES, type Explanation } from './explain';
import type { Model } from './model';
import { mistakesIn } from './question';
import { CALLERS } from './situation';
import type { SupposedObject } from './supposed-objects';

const INVALID = 'INVALID_CASES';

const names = z.union(
  [z.string().transform((name) => [name]), z.array(z.string())],
  'Expected a name, or a list of names.',
);

/** One object stands for a list of one. */
const linked: z.ZodType<SupposedObject[]> = z.lazy(() =>
  z.preprocess((value) => [value].flat(), z.array(mapping(object))),
);

const object = {
  id: z.union([z.string(), z.int().transform(String)], 'Expected an id.').optional(),
  roles: names.optional(),
  flags: names.optional(),
  links: z.record(z.string(), linked).optional(),
};

const standing = mapping({
  ...object,
  owner: z.boolean().optional(),
  withheld: z.record(z.string(), z.string()).optional(),
  needs: names.optional(),
  grants: names.optional(),
});

const testCase = mapping({
  name: z.string().optional(),
  field: z.string(),
  caller: z.enum(CALLERS).optional(),
  roles: names.optional(),
  scopes: z.record(z.string(), standing).optional(),
  self: z.boolean().optional(),
  send: names.optional(),
  expect: z.enum(OUTCOMES),
  reason: z.string().optional(),
});

const casesFile = mapping({
  /** A place for YAML anchors. */
  callers: z.unknown().optional(),
  cases: orElse(z.array(testCase), []),
});

export interface CaseResult {
  readonly name: string;
  readonly place: Place;
  readonly passed: boolean;
  readonly expected: { readonly outcome: Explanation['outcome']; readonly reason?: string };
  readonly actual: Explanation;
}

/** @throws CheckError with the line of each mistake in the file. */
export function runCases(model: Model, file: string): CaseResult[] {
  const yaml = readYaml(file);
  const { cases } = checkShape(yaml, casesFile, INVALID);
  const mistakes = cases.flatMap((question, index) =>
    mistakesIn(model, question).map(({ path, message }) => ({
      path: ['cases', index, ...path],
      message,
    })),
  );
  if (cases.length === 0) {
    mistakes.push({ path: ['cases'], message: 'There are no cases, so nothing would be tested.' });
  }
  const problems = mistakes.map(({ path, message }): Problem => ({
    severity: 'error',
    code: INVALID,
    message: `${path.join('.')}: ${message}`,
    place: yaml.placeOf(path),
  }));
  if (problems.length > 0) throw new CheckError(problems);

  return cases.map(({ name, expect: outcome, reason, ...question }, index) => {
    const actual = explain(model, question);
    return {
      name: name ?? question.field,
      place: yaml.placeOf(['cases', index]),
      passed: actual.outcome === outcome && (reason === undefined || actual.reason === reason),
      expected: { outcome, reason },
      actual,
    };
  });
}
