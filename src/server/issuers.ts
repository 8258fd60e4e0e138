import { Issuers } from '../identity/issuers';
import type { Config } from './config';
import type { Logger } from './logger';

/** RFC 7518 asks for a secret as long as the hash. */
const SAFE_SECRET_BYTES = 32;

/** The issuers of a configuration, with their troubles in the log. It calls none of them yet. */
export function openIssuers(config: Config, logger: Logger): Issuers {
  for (const [index, { secret }] of config.issuers.entries()) {
    if (secret === undefined || Buffer.byteLength(secret) >= SAFE_SECRET_BYTES) continue;
    logger.warn(
      config.placeOf(['issuers', index, 'secret']) ?? {},
      `An issuer's secret is under ${SAFE_SECRET_BYTES} bytes long, so it can be guessed from a token`,
    );
  }
  return new Issuers(config, (err, issuer) =>
    logger.error({ err, issuer }, "An issuer's keys could not be loaded"),
  );
}
