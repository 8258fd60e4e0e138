import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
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
const flag = z.union([z.boolean(), z.stringbool()], 'Expected true or false.');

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

function configIn(folder: string): z.ZodType<Omit<Config, 'placeOf' | 'secrets'>> {
  const locate = (given: string): string => (isAbsolute(given) ? given : join(folder, given));
  const pathTo = (kind: 'file' | 'folder'): z.ZodType<string> =>
    text.transform((given, context) => {
      const path = locate(given);
      const message = describeUnreadable(path, kind);
      if (message) context.addIssue({ code: 'custom', message, params: { repeats: path } });
      return path;
    });
  return mapping({
    accounts: flag.default(true),
    areas: z.array(z.enum(AREAS)).optional(),
    policy: pathTo('file').optional(),
    upstreams: orElse(distinct(upstreamShape(pathTo('file')), 'name'), []),
    ...factsShapes,
    issuers: orElse(distinct(issuerShape, 'issuer'), []),
    sharedSubjects: flag.optional(),
    developmentKey: text.transform(locate).optional(),
    registration: flag.optional(),
    trustedDocuments: pathTo('folder').optional(),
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
