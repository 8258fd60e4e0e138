import { z } from 'zod';
import { mapping, reporting, type Mistake } from '../files/yaml-shape';
import { ISSUER } from './signing-key';

/** The `iss` of the tokens that `usher token` signs. */
export const DEVELOPMENT_ISSUER = 'usher-development';
export const SECRET_ALGORITHM = 'HS256';

const PUBLIC_KEY_ALGORITHMS: readonly string[] = [
  ...['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`)),
  'EdDSA',
];
const DEFAULT_ALGORITHMS = ['RS256', 'PS256', 'ES256', 'EdDSA'];

/** An entry under `issuers` in usher.yml. */
export interface IssuerConfig {
  readonly issuer: string;
  readonly audience: string;
  /** The claim that holds the audience, if it is not `aud`. */
  readonly audienceClaim?: string;
  /** Without it or a `secret`, the keys are found by OpenID discovery. */
  readonly jwksUrl?: string;
  readonly secret?: string;
  readonly algorithms: readonly string[];
  /** The claim that holds the caller's platform roles. */
  readonly roles?: string;
  readonly subjectPrefix?: string;
}

const text = z.string().min(1, 'Expected text, but it is empty.');

const written = mapping({
  issuer: text.refine(
    (given) => given !== ISSUER,
    `"${ISSUER}" is the issuer of Usher's own tokens.`,
  ),
  audience: text,
  audienceClaim: text.optional(),
  jwksUrl: z
    .url({ protocol: /^https?$/, error: 'Expected an http:// or https:// URL.' })
    .optional(),
  secret: z
    .string('Expected text. Put the secret in quotes, or better, in a variable: "${JWT_SECRET}".')
    .pipe(text)
    .optional(),
  algorithms: z
    .array(z.enum([...PUBLIC_KEY_ALGORITHMS, SECRET_ALGORITHM]))
    .min(1)
    .optional(),
  roles: text.optional(),
  subjectPrefix: z.string().optional(),
});

export const issuerShape: z.ZodType<IssuerConfig> = written
  .superRefine(reporting(checkKeys))
  .transform((entry) => ({
    ...entry,
    algorithms: entry.algorithms ?? (entry.secret ? [SECRET_ALGORITHM] : DEFAULT_ALGORITHMS),
  }));

/** An issuer has a secret or public keys, never both: a public key must not pass for a secret. */
function* checkKeys(entry: z.output<typeof written>): Generator<Mistake> {
  const { issuer, jwksUrl, secret, algorithms = [] } = entry;
  if (secret === undefined) {
    if (algorithms.includes(SECRET_ALGORITHM)) {
      const cause = `Expected a public-key algorithm, but got "${SECRET_ALGORITHM}".`;
      yield [['algorithms'], `${cause} That one needs a "secret".`];
    }
    if (jwksUrl === undefined && !/^https?:\/\/[^?#\s@]+$/.test(issuer)) {
      const cause = 'OpenID discovery needs an issuer that is an http:// or https:// URL.';
      yield [['issuer'], `${cause} For any other, add "jwksUrl" or "secret".`];
    }
    return;
  }
  if (jwksUrl !== undefined) {
    yield [['jwksUrl'], 'An issuer has "jwksUrl" or "secret", not both. Remove one.'];
  }
  if (algorithms.some((algorithm) => algorithm !== SECRET_ALGORITHM)) {
    yield [['algorithms'], `A "secret" works with ${SECRET_ALGORITHM} only. Remove "algorithms".`];
  }
  if (/-----BEGIN |"kty"\s*:/.test(secret)) {
    const cause = 'This is a key in PEM or JWK form, and whoever knows it could sign tokens.';
    yield [['secret'], `${cause} For public keys, use "jwksUrl" or discovery.`];
  }
}

/** Without accounts a subject is the caller's id, so no two issuers may be able to give the same. */
export function* checkPrefixes(issuers: readonly IssuerConfig[]): Generator<Mistake> {
  const prefixes = issuers.map(({ subjectPrefix = '' }) => subjectPrefix);
  for (const [index, prefix] of prefixes.entries()) {
    const rival = prefixes.slice(0, index).findIndex((earlier) => overlap(earlier, prefix));
    if (rival === -1) continue;
    yield [
      ['issuers', index, 'subjectPrefix'],
      `This issuer and issuers.${rival} could give two people the same id. Give each a ` +
        '"subjectPrefix" that does not begin the other\'s, or set "sharedSubjects: true" if a ' +
        'subject is the same person at both.',
    ];
  }
}

/** One issuer may go without a prefix. Its tokens are kept out of the others' as they arrive. */
function overlap(one: string, other: string): boolean {
  if (one === '' || other === '') return one === other;
  return one.startsWith(other) || other.startsWith(one);
}
