import { createPrivateKey, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { optionalText, type SettingsTable, type ValuesOf } from '../server/setting';
import type { Settings } from '../server/settings';

const signingKey = z
  .string()
  .transform(toPrivateKey)
  .refine(
    (key) => key?.asymmetricKeyDetails?.namedCurve === 'prime256v1',
    'must be an ES256 private key, as PEM or JWK. Make one with: ' +
      'openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256',
  )
  .optional();

/** What a gateway without accounts reads from the environment, beside the server's own. */
export const ACCOUNTLESS_SETTINGS = {
  signingKey: ['USHER_SIGNING_KEY', signingKey],
  nodeEnv: ['NODE_ENV', optionalText],
} as const satisfies SettingsTable;

export interface AccountlessSettings extends Settings, ValuesOf<typeof ACCOUNTLESS_SETTINGS> {}

/** The parsers' own errors would quote the text. */
function toPrivateKey(text: string): KeyObject | undefined {
  try {
    // Many hosts can set only one line.
    if (!text.startsWith('{')) return createPrivateKey(text.replaceAll('\\n', '\n'));
    return createPrivateKey({ format: 'jwk', key: z.looseObject({}).parse(JSON.parse(text)) });
  } catch {
    return undefined;
  }
}
