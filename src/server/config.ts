import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { readKeys } from '../directives/runtime/ids';
import type { Place } from '../errors/problems';
import { factsShapes, type FactsConfig } from '../facts/config';
import { describeUnreadable } from '../files/paths';
import { checkShapeWithVariables, type Environment } from '../files/variables';
import { readYaml } from '../files/yaml-file';
import { distinct, mapping, orElse, reporting } from '../files/yaml-shape';
import { issuerShape, type IssuerConfig } from '../identity/config';
import type { Path } from '../policy/shape';
import { upstreamShape, type UpstreamConfig } from '../upstreams/config';
import { checkMode } from './config-modes';

const AREAS = ['accounts', 'problems', 'rooms', 'interviews', 'tenants', 'workspaces'];

const text = z.string().min(1, 'Expected text, but it is empty.');
const areas = z.array(z.enum(AREAS)).optional();

const WORDS = {
  truthy: ['true', '1', 'yes', 'on', 'y', 'enabled'],
  falsy: ['false', '0', 'no', 'off', 'n', 'disabled'],
};
// For the JSON Schema, whose patterns have no flag to ignore case.
const anyWord = [...WORDS.truthy, ...WORDS.falsy]
  .join('|')
  .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const flag = z.union(
  [z.boolean(), z.stringbool(WORDS).meta({ pattern: `^(${anyWord})$` })],
  'Expected true or false.',
);

/** The content of usher.yml, with its paths made relative to the working folder. */
export interface Config extends FactsConfig {
  /** Without them there are no areas and no database, and `policy` is the whole policy. */
  readonly accounts: boolean;
  readonly areas?: readonly string[];
  readonly policy?: string;
  readonly upstreams: readonly UpstreamConfig[];
  readonly issuers: readonly IssuerConfig[];
  /** Whether a subject is the same person at every issuer. */
  readonly sharedSubjects: boolean;
  /** The file with the key of `usher token`. It need not exist yet. */
  readonly developmentKey?: string;
  /** Whether anyone may register with a password. */
  readonly registration: boolean;
  /** A folder of the only operations to accept. */
  readonly trustedDocuments?: string;
  /** The text that came from the environment. No error and no log may repeat it. */
  readonly secrets: readonly string[];
  /** The line of a key, for faults that show only later. */
  readonly placeOf: (path: Path) => Place | undefined;
}

/** With `kind`, it must exist. */
function pathIn(folder: string, kind?: 'file' | 'folder'): z.ZodType<string> {
  return text.transform((given, context) => {
    const path = isAbsolute(given) ? given : join(folder, given);
    const message = kind && describeUnreadable(path, kind);
    if (message) context.addIssue({ code: 'custom', message, params: { repeats: path } });
    return path;
  });
}

export function configIn(folder: string): z.ZodType<Omit<Config, 'placeOf' | 'secrets'>> {
  return mapping({
    accounts: flag.default(true),
    areas,
    policy: pathIn(folder, 'file').optional(),
    upstreams: orElse(distinct(upstreamShape(pathIn(folder, 'file')), 'name'), []),
    ...factsShapes,
    issuers: orElse(distinct(issuerShape, 'issuer'), []),
    sharedSubjects: flag.optional(),
    developmentKey: pathIn(folder).optional(),
    registration: flag.optional(),
    trustedDocuments: pathIn(folder, 'folder').optional(),
  })
    .superRefine(reporting(checkMode))
    .transform(({ sharedSubjects = false, registration = true, ...rest }) => ({
      ...rest,
      upstreams: rest.upstreams.map((upstream) => ({
        ...upstream,
        errors: upstream.errors ?? (rest.accounts ? 'mask' : 'pass'),
      })),
      sharedSubjects,
      registration,
    }));
}

export const DEFAULT_CONFIG: Config = {
  ...configIn('.').parse({}),
  secrets: [],
  placeOf: () => undefined,
};

/** @throws CheckError with the line of each mistake. */
export function readConfig(file: string, environment: Environment = process.env): Config {
  const yaml = readYaml(file);
  const shape = configIn(dirname(file));
  const { content, secrets } = checkShapeWithVariables(yaml, shape, 'INVALID_CONFIG', environment);
  return { ...content, secrets, placeOf: yaml.placeOf };
}

/** The keys that say what the policy and the development key are, without the variables that only the others name. */
export function readPolicyConfig(
  file: string,
): Pick<Config, 'accounts' | 'areas' | 'policy' | 'developmentKey'> {
  const yaml = readYaml(file);
  const shape = z.object({
    accounts: flag.default(true),
    areas,
    policy: pathIn(dirname(file), 'file').optional(),
    developmentKey: pathIn(dirname(file)).optional(),
  });
  const keys = Object.keys(shape.shape).map((key) => [key, readKeys(yaml.content, [key])] as const);
  const needed = { ...yaml, content: Object.fromEntries(keys) };
  return checkShapeWithVariables(needed, shape, 'INVALID_CONFIG', process.env).content;
}
