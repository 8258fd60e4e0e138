import { Command } from 'commander';
import { DEMO_ACCOUNTS } from '../areas/accounts';
import { startServer } from '../server/server';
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
  const { settings, logger } = prepare(options);
  const signalled = untilSignalled();
  const server = await startServer(settings, logger);
  console.log(`Usher is serving\n  Explorer  ${server.url}/\n  GraphQL   ${server.url}/graphql`);
  if (settings.isDemo) console.log(describeDemo(server.url));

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
