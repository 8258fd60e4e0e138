import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import type { Place } from '../errors/problems';
import { describeUnreadable } from '../files/paths';
import { readYaml } from '../files/yaml-file';
import { checkShape, distinct, mapping, orElse } from '../files/yaml-shape';
import type { IssuerConfig } from '../identity/issuer';
import { ISSUER } from '../identity/signing-key';
import type { Path } from '../policy/shape';
import type { UpstreamConfig } from '../upstreams/upstream';

const AREAS = ['accounts', 'problems', 'rooms', 'interviews', 'tenants', 'workspaces'];

const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
] as const;

const name = z.string().regex(/^[A-Za-z_][\w-]*$/, 'Expected letters, digits, "_" and "-" only.');
const graphqlName = z.string().regex(/^(?!__)[A-Za-z_]\w*$/, 'Expected a GraphQL name.');
const text = z.string().min(1, 'Expected text, but it is empty.');
const httpUrl = z.url({ protocol: /^https?$/, error: 'Expected an http:// or https:// URL.' });
const socketUrl = z.url({ protocol: /^wss?$/, error: 'Expected a ws:// or wss:// URL.' });

/** The content of usher.yml, with its paths made relative to the working folder. */
export interface Config {
  readonly areas?: readonly string[];
  readonly policy?: string;
  readonly upstreams: readonly UpstreamConfig[];
  readonly issuers: readonly IssuerConfig[];
  /** Whether anyone may register with a password. */
  readonly registration: boolean;
  /** A folder of the only operations to accept. */
  readonly trustedDocuments?: string;
  /** The line of a key, for faults that show only later. */
  readonly placeOf: (path: Path) => Place | undefined;
}

function configIn(folder: string): z.ZodType<Omit<Config, 'placeOf'>> {
  const pathTo = (kind: 'file' | 'folder'): z.ZodType<string> =>
    text.transform((given, context) => {
      const path = isAbsolute(given) ? given : join(folder, given);
      const message = describeUnreadable(path, kind);
      if (message) context.addIssue({ code: 'custom', message });
      return path;
    });
  const upstream = mapping({
    name,
    url: httpUrl,
    subscriptionUrl: socketUrl.optional(),
    schema: pathTo('file'),
    rename: orElse(z.record(z.string(), graphqlName), {}),
    memberships: orElse(z.record(z.string(), graphqlName), {}),
    userId: z.enum(['usher', 'subject']).default('usher'),
    issuer: text.optional(),
    timeoutMs: z.int().min(1).max(600_000).default(10_000),
    maxResponseBytes: z
      .int()
      .min(1)
      .max(256 * 2 ** 20)
      .default(10 * 2 ** 20),
  });
  const issuer = mapping({
    issuer: text.refine(
      (given) => given !== ISSUER,
      `"${ISSUER}" is the issuer of Usher's own tokens.`,
    ),
    audience: text,
    jwksUrl: httpUrl,
    algorithms: z.array(z.enum(ALGORITHMS)).min(1).default(['RS256', 'PS256', 'ES256', 'EdDSA']),
  });
  return mapping({
    areas: z.array(z.enum(AREAS)).optional(),
    policy: pathTo('file').optional(),
    upstreams: orElse(distinct(upstream, 'name'), []),
    issuers: orElse(distinct(issuer, 'issuer'), []),
    registration: z.union([z.boolean(), z.stringbool()], 'Expected true or false.').default(true),
    trustedDocuments: pathTo('folder').optional(),
  });
}

export const DEFAULT_CONFIG: Config = { ...configIn('.').parse({}), placeOf: () => undefined };

/** @throws CheckError with the line of each mistake. */
export function readConfig(file: string): Config {
  const yaml = readYaml(file);
  return { ...checkShape(yaml, configIn(dirname(file)), 'INVALID_CONFIG'), placeOf: yaml.placeOf };
}
