import { UsherError } from '../errors/usher-error';
import { readPolicyFile } from '../files/policy-file';
import { watchExpiry } from '../identity/expiry';
import { tokenExpired } from '../identity/token-errors';
import type { Actor } from '../policy/facts';
import type { Application } from '../server/application';
import type { Config } from '../server/config';
import { tokenOf, type Context } from './context';

/** What `accounts: false` serves: nothing of its own, to callers who are what their token says. */
export function accountlessApplication(config: Config): Application<Context> {
  return {
    policy: config.policy === undefined ? {} : readPolicyFile(config.policy),
    documents: [],
    resolvers: [],
    hasAccessFields: false,
    actor: actorOf,
    loaders: { memberships: {}, locators: {}, defaults: {} },
    watch: ({ context: { credential } }, recheck) =>
      watchExpiry(credential instanceof UsherError ? undefined : credential?.expiresAt, recheck),
    callers: {
      sign(context, audience) {
        const token = tokenOf(context);
        return token ? context.upstreamTokens.sign(token, audience) : undefined;
      },
      claimsOf: (context) => tokenOf(context)?.claims,
      subjectAt(context, issuer) {
        const identity = tokenOf(context)?.identity;
        return identity?.issuer === issuer ? identity?.subject : undefined;
      },
    },
  };
}

/** Asked again for each mutation field and each event, by when the token may have expired. */
function actorOf(context: Context): Actor | null {
  const { credential } = context;
  if (credential === null) return null;
  if (credential instanceof UsherError) throw credential;
  if (!tokenOf(context)) throw tokenExpired();
  return { id: credential.userId, role: credential.roles };
}
