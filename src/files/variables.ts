import type { z } from 'zod';
import { CheckError, type Problem } from '../errors/problems';
import type { Path } from '../policy/shape';
import type { YamlFile } from './yaml-file';
import { checkShape } from './yaml-shape';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The escape `$${`, a variable, or a `${` that is neither. */
const REFERENCE = /\$\$\{|\$\{(?:([A-Za-z_]\w*)\})?/g;
const MALFORMED =
  'Expected a variable such as ${NAME}, with no default. For the characters "${", write "$${".';

/** One value of a file that names variables. */
interface Substitution {
  readonly names: readonly string[];
  readonly text: string;
}

/**
 * `checkShape`, with each `${NAME}` in a value taken from the environment. `secrets` is the text
 * that came from there, which no message repeats.
 *
 * @throws CheckError with the line of each mistake, under `code`.
 */
export function checkShapeWithVariables<Content>(
  yaml: YamlFile,
  shape: z.ZodType<Content>,
  code: string,
  environment: Environment,
): { content: Content; secrets: string[] } {
  const substitutions = new Map<string, Substitution>();
  const problems: Problem[] = [];
  const substituted = mapText(yaml.content, [], (written, path) => {
    const substitution = substitute(written, environment, (cause) => {
      const message = `${path.join('.')}: ${cause}`;
      problems.push({ severity: 'error', code, message, place: yaml.placeOf(path) });
    });
    if (substitution.names.length > 0) substitutions.set(keyOf(path), substitution);
    return substitution.text;
  });
  if (problems.length > 0) throw new CheckError(problems);

  // The environment holds only text. The shape says where a number or a boolean is meant.
  const issues = substitutions.size > 0 ? shape.safeParse(substituted).error?.issues : undefined;
  const notText = new Set(issues?.filter(wantsScalar).map(({ path }) => keyOf(path)));
  const typed = mapText(substituted, [], (text, path) =>
    substitutions.has(keyOf(path)) && notText.has(keyOf(path)) ? toScalar(text) : text,
  );

  const content = checkShape({ ...yaml, content: typed }, shape, code, (issue) =>
    conceal(issue, substitutions.get(keyOf(issue.path))),
  );
  const secrets = [...substitutions]
    .flatMap(([key, { names }]) => (notText.has(key) ? [] : names))
    .flatMap((name) => environment[name] || [])
    .filter((value) => !/^(true|false)$/i.test(value));
  return { content, secrets: [...new Set(secrets)] };
}

function substitute(
  written: string,
  environment: Environment,
  report: (cause: string) => void,
): Substitution {
  const names: string[] = [];
  const text = written.replace(REFERENCE, (reference, name: string | undefined) => {
    if (reference === '$${') return '${';
    const value = name && Object.hasOwn(environment, name) ? environment[name] : undefined;
    if (name === undefined) report(MALFORMED);
    else if (value === undefined) report(`The environment variable ${name} is not set. Set it.`);
    else names.push(name);
    return value ?? '';
  });
  return { names, text };
}

function mapText(value: unknown, path: Path, map: (text: string, path: Path) => unknown): unknown {
  if (typeof value === 'string') return map(value, path);
  if (Array.isArray(value)) return value.map((item, index) => mapText(item, [...path, index], map));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapText(item, [...path, key], map)]),
  );
}

function keyOf(path: readonly PropertyKey[]): string {
  return JSON.stringify(path);
}

function wantsScalar(issue: z.core.$ZodIssue): boolean {
  return issue.code === 'invalid_type' && ['number', 'int', 'boolean'].includes(issue.expected);
}

function toScalar(text: string): unknown {
  if (/^\s*-?\d+(\.\d+)?\s*$/.test(text)) return Number(text);
  return /^\s*(true|false)\s*$/i.test(text) ? /true/i.test(text) : text;
}

/** A check that repeats its value in another form, as with a path, names that form as `repeats`. */
function conceal(issue: z.core.$ZodIssue, substitution: Substitution | undefined): string {
  if (!substitution) return issue.message;
  const { names, text } = substitution;
  const repeats: unknown = issue.code === 'custom' ? issue.params?.repeats : undefined;
  const message = issue.message
    .replace(/, but got .*/s, '.')
    .replaceAll(typeof repeats === 'string' ? repeats : JSON.stringify(text), '[hidden]');
  return `${message} Its value comes from ${names.map((name) => `\${${name}}`).join(' and ')}.`;
}
