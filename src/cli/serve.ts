import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import type { DemoAccount } from '../areas';
import { builtIn } from './built-in';
import { untilSignalled } from './signals';
import { prepare, type StartOptions } from './start';

export function serveCommand(): Command {
  return new Command('serve')
    .description('Migrate and serve. Without DATABASE_URL, on an embedded PostgreSQL.')
    .option('--config <file>', 'a usher.yml with upstreams, issuers, areas and a policy')
    .option('--demo', 'add demo accounts and data; listens on loopback only')
    .action(serve);
}

async function serve(options: StartOptions): Promise<void> {
  // Left alone on a large machine, V8 lets garbage grow to three times what is live.
  setFlagsFromString('--heap-growing-percent=50');
  const { settings, logger } = prepare(options);
  const signalled = untilSignalled();
  const server = await builtIn().startBuiltInServer(settings, logger);
  console.log(`Usher is serving\n  Explorer  ${server.url}/\n  GraphQL   ${server.url}/graphql`);
  const [first, ...others] = server.core.services.demoAccounts;
  if (first) console.log(describeDemo(server.url, [first, ...others]));

  logger.info({ signal: await signalled }, 'Shutting down');
  await server.stop();
}

function describeDemo(url: string, demoAccounts: readonly [DemoAccount, ...DemoAccount[]]): string {
  const width = Math.max(...demoAccounts.map(({ username }) => username.length));
  const accounts = demoAccounts.map(
    ({ username, password, description }) =>
      `  ${username.padEnd(width)}  ${password}  ${description}`,
  );
  const [{ username, password }] = demoAccounts;
  const query = `mutation { login(input: { identifier: "${username}", password: "${password}" }) { accessToken } }`;
  return [
    '\nDemo accounts, with their password',
    ...accounts,
    '\nTry',
    `  curl ${url}/graphql -H 'content-type: application/json' -d '${JSON.stringify({ query })}'\n`,
  ].join('\n');
}
