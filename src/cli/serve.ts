import { Command } from 'commander';
import { DEMO_ACCOUNTS } from '../areas/accounts';
import { readConfig } from '../server/config';
import { createLogger } from '../server/logger';
import { startServer } from '../server/server';
import { describeUnknownVariables, readSettings } from '../server/settings';
import { untilSignalled } from './signals';

export function serveCommand(): Command {
  return new Command('serve')
    .description('Migrate and serve. Without DATABASE_URL, on an embedded PostgreSQL.')
    .option('--config <file>', 'a usher.yml with upstreams, issuers, areas and a policy')
    .option('--demo', 'add demo accounts and data; listens on loopback only')
    .action(serve);
}

async function serve(options: { config?: string; demo?: boolean }): Promise<void> {
  const isDemo = options.demo === true;
  const config = options.config === undefined ? undefined : readConfig(options.config);
  const settings = readSettings(process.env, { isDemo, config });
  const logger = createLogger(settings.logLevel);
  for (const warning of describeUnknownVariables(process.env)) logger.warn(warning);

  const signalled = untilSignalled();
  const server = await startServer(settings, logger);
  console.log(`Usher is serving\n  Explorer  ${server.url}/\n  GraphQL   ${server.url}/graphql`);
  if (isDemo) console.log(describeDemo(server.url));

  logger.info({ signal: await signalled }, 'Shutting down');
  await server.stop();
}

function describeDemo(url: string): string {
  const width = Math.max(...DEMO_ACCOUNTS.map(({ username }) => username.length));
  const accounts = DEMO_ACCOUNTS.map(
    ({ username, password, description }) =>
      `  ${username.padEnd(width)}  ${password}  ${description}`,
  );
  const [{ username, password }] = DEMO_ACCOUNTS;
  const query = `mutation { login(input: { identifier: "${username}", password: "${password}" }) { accessToken } }`;
  return [
    '\nDemo accounts, with their password',
    ...accounts,
    '\nTry',
    `  curl ${url}/graphql -H 'content-type: application/json' -d '${JSON.stringify({ query })}'\n`,
  ].join('\n');
}
