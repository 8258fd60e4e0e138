import { Command, InvalidArgumentError } from 'commander';
import { isProduction } from '../accountless/development';
import { SetupError } from '../errors/setup-error';
import { didYouMean, oneOf } from '../errors/wording';
import { readPolicyFile } from '../files/policy-file';
import type { Claims } from '../identity/claims';
import { ensureDevelopmentKey } from '../identity/development-key';
import { OWN_CLAIMS, signDevelopmentToken } from '../identity/development-tokens';
import { isSubject } from '../identity/verified-token';
import { parseJson } from '../json';
import { readPolicyConfig } from '../server/config';

const DEFAULT_SECONDS = 8 * 3600;
const UNITS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

interface TokenOptions {
  readonly config: string;
  readonly sub: string;
  readonly role?: readonly string[];
  readonly claim?: Claims;
  readonly expires?: number;
}

export function tokenCommand(): Command {
  return new Command('token')
    .description('Print a token for development, which counts only on this machine.')
    .requiredOption('--config <file>', 'a usher.yml with "developmentKey"')
    .requiredOption('--sub <id>', "the caller's id", readSubject)
    .option('--role <name>', 'a platform role of the policy; repeatable', addRole)
    .option('--claim <name=value>', 'a further claim, as JSON or text; repeatable', addClaim)
    .option('--expires <time>', 'its life, such as 90s, 15m, 2h or 7d (default: 8h)', toSeconds)
    .action(async (options: TokenOptions) => console.log(await mint(options)));
}

function mint(options: TokenOptions): Promise<string> {
  const { sub, role: roles = [], claim: claims = {}, expires = DEFAULT_SECONDS } = options;
  const config = readPolicyConfig(options.config);
  const { developmentKey } = config;
  if (developmentKey === undefined) {
    const needs = config.accounts ? '"accounts: false" and ' : '';
    throw new SetupError(
      `"usher token" needs ${needs}a file for its key in ${options.config}, such as ` +
        '"developmentKey: ./.development-key". Keep that file out of version control.',
    );
  }
  if (isProduction(process.env.NODE_ENV)) {
    throw new SetupError('"usher token" is for development, but NODE_ENV is "production".');
  }
  checkRoles(roles, config.policy);
  ensureDevelopmentKey(developmentKey);
  return signDevelopmentToken(developmentKey, { sub, roles, claims }, expires);
}

function checkRoles(roles: readonly string[], policyFile: string | undefined): void {
  const known = Object.keys((policyFile && readPolicyFile(policyFile).platform?.roles) || {});
  const unknown = roles.find((role) => !known.includes(role));
  if (unknown === undefined) return;
  const advice =
    known.length === 0
      ? ` Add it under "platform" and "roles" in ${policyFile ?? 'a file that "policy" names'}.`
      : didYouMean(unknown, known) || ` Expected ${oneOf(known)}.`;
  throw new SetupError(`The policy has no platform role "${unknown}".${advice}`);
}

function readSubject(text: string): string {
  if (isSubject(text)) return text;
  throw new InvalidArgumentError('Expected an id of 1 to 255 characters.');
}

function addRole(role: string, earlier: readonly string[] = []): string[] {
  return [...earlier, role];
}

function addClaim(pair: string, earlier: Claims = {}): Claims {
  const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Expected a pair such as plan=pro.');
  if (OWN_CLAIMS.includes(name)) {
    throw new InvalidArgumentError(`Usher sets "${name}". Use --sub, --role or --expires.`);
  }
  try {
    return { ...earlier, [name]: parseJson(text) };
  } catch {
    if (!/^\s*[[{]/.test(text)) return { ...earlier, [name]: text };
    throw new InvalidArgumentError("This starts as JSON, but is not. Put it in 'single quotes'.");
  }
}

function toSeconds(text: string): number {
  const [, amount, unit = 's'] = /^([1-9]\d{0,6})([smhd])?$/.exec(text) ?? [];
  if (amount) return Number(amount) * (UNITS[unit] ?? 1);
  throw new InvalidArgumentError('Expected a time such as 90s, 15m, 2h or 7d.');
}
