import { UsherError } from '../errors/usher-error';
import { compilePolicy } from '../policy/compile';
import type { Runtime } from '../server/application';
import { assembleGateway } from '../server/gateway';
import { openIssuers } from '../server/issuers';
import type { Logger } from '../server/logger';
import { startServer, type Server } from '../server/server';
import { accountlessApplication } from './application';
import { serveDevelopmentConsole } from './console';
import type { Context } from './context';
import { readCredential } from './credentials';
import type { AccountlessSettings } from './settings';
import { UpstreamTokens } from './upstream-tokens';

/** Serves the upstreams alone. It opens no database, and keeps nothing. */
export async function startAccountlessServer(
  settings: AccountlessSettings,
  logger: Logger,
): Promise<Server> {
  const application = accountlessApplication(settings.config);
  const gateway = assembleGateway(application, settings, logger);
  const { platform } = compilePolicy(application.policy);
  const upstreamTokens = await UpstreamTokens.open(settings.signingKey, platform);
  const issuers = openIssuers(settings.config, logger);

  const runtime: Runtime<Context> = {
    async contextFor(caller, trail) {
      const read = readCredential(caller, issuers, settings);
      const credential = read instanceof Promise ? await read : read;
      // A public field meets no guard that would name its caller.
      if (credential && !(credential instanceof UsherError)) trail.by(credential.userId);
      return { caller, trail, credential, upstreamTokens };
    },
    publicKeys: () => upstreamTokens.publicKeys,
    // An upstream or an issuer that is away is away for every replica alike.
    isReady: () => Promise.resolve(true),
    serveConsole: (app) => serveDevelopmentConsole(app, { gateway, runtime, settings, logger }),
    close: (drained) => drained,
  };
  return startServer(gateway, runtime, settings, logger);
}
