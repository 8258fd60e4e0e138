import { z } from 'zod';
import { mapping, orElse } from '../files/yaml-shape';

/** One entry of `upstreams` in usher.yml. */
export interface UpstreamConfig {
  readonly name: string;
  readonly url: string;
  /** Where its graphql-ws listens. Default: `url`, as ws:// or wss://. */
  readonly subscriptionUrl?: string;
  /** The path of its SDL, with guards added. */
  readonly schema: string;
  /** Other names for its types (`User`) and root fields (`Query.viewer`). */
  readonly rename: Readonly<Record<string, string>>;
  /** Sent with every call, by lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** The lower-case names of the headers that pass between a client and the service. */
  readonly forward: { readonly request: readonly string[]; readonly response: readonly string[] };
  readonly errors: 'pass' | 'mask';
  /** For each scope whose members it knows, the field that tells. */
  readonly memberships: Readonly<Record<string, string>>;
  /** What it gets as `userId`: Usher's id, or the subject at an outside issuer. */
  readonly userId: 'usher' | 'subject';
  /** The issuer whose subjects it knows, where there are several. */
  readonly issuer?: string;
  readonly timeoutMs: number;
  readonly maxResponseBytes: number;
}

/** What it takes to call a service. */
export type CallConfig = Omit<
  UpstreamConfig,
  'schema' | 'rename' | 'memberships' | 'userId' | 'issuer'
>;

/** The default of `errors` depends on the rest of the file. */
type Written = Omit<UpstreamConfig, 'errors'> & Partial<Pick<UpstreamConfig, 'errors'>>;

/** These describe one connection or one body, and Usher makes its own. */
const FRAMING =
  /^(accept-encoding|connection|content-(encoding|length|type)|expect|keep-alive|sec-websocket-.*|te|trailer|transfer-encoding|upgrade)$/;

const name = z.string().regex(/^[A-Za-z_][\w-]*$/, 'Expected letters, digits, "_" and "-" only.');
const graphqlName = z.string().regex(/^(?!__)[A-Za-z_]\w*$/, 'Expected a GraphQL name.');

export function describeHeaderFault(header: string): string | undefined {
  if (!/^[\w!#$%&'+.^`|~-]+$/.test(header))
    return "Expected a header's whole name, such as cookie.";
  return FRAMING.test(header) ? `Usher sets "${header}" itself. Remove it here.` : undefined;
}

const forwarded = orElse(
  z.array(
    z
      .string()
      .toLowerCase()
      .superRefine((header, context) => {
        const message = describeHeaderFault(header);
        if (message) context.addIssue({ code: 'custom', message });
      }),
  ),
  [],
);

const headers = z
  .record(
    z.string(),
    z
      .string('Expected text. Put a number, true or false in quotes.')
      // A secret that was read from a file often ends with a line break.
      .trim()
      .regex(/^[\t\x20-\x7e]*$/, 'Expected one line of ASCII characters.'),
  )
  .transform((given, context) => {
    const lowered = new Map<string, string>();
    for (const [key, value] of Object.entries(given)) {
      const header = key.toLowerCase();
      const message = lowered.has(header) ? 'It is given twice.' : describeHeaderFault(header);
      if (message) context.addIssue({ code: 'custom', path: [key], message });
      lowered.set(header, value);
    }
    return Object.fromEntries(lowered);
  });

export function upstreamShape(file: z.ZodType<string>): z.ZodType<Written> {
  return mapping({
    name,
    url: z.url({ protocol: /^https?$/, error: 'Expected an http:// or https:// URL.' }),
    subscriptionUrl: z
      .url({ protocol: /^wss?$/, error: 'Expected a ws:// or wss:// URL.' })
      .optional(),
    schema: file,
    rename: orElse(z.record(z.string(), graphqlName), {}),
    headers: orElse(headers, {}),
    forward: orElse(mapping({ request: forwarded, response: forwarded }), {
      request: [],
      response: [],
    }),
    errors: z.enum(['pass', 'mask']).optional(),
    memberships: orElse(z.record(z.string(), graphqlName), {}),
    userId: z.enum(['usher', 'subject']).default('usher'),
    issuer: z.string().min(1, 'Expected text, but it is empty.').optional(),
    timeoutMs: z.int().min(1).max(600_000).default(10_000),
    maxResponseBytes: z
      .int()
      .min(1)
      .max(256 * 2 ** 20)
      .default(10 * 2 ** 20),
  });
}
