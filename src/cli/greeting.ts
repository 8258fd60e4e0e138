import { whyDevelopmentIsOff } from '../accountless/development';
import type { AccountlessSettings } from '../accountless/settings';
import type { DemoAccount } from '../areas';
import { count } from './output';

/** What start-up prints: what is on, and what to try. */
export function greetWithAccounts(url: string, demoAccounts: readonly DemoAccount[]): string {
  const serving = `Usher is serving\n  Explorer  ${url}/\n  GraphQL   ${url}/graphql`;
  const [first] = demoAccounts;
  if (!first) return serving;

  const width = Math.max(...demoAccounts.map(({ username }) => username.length));
  const accounts = demoAccounts.map(
    ({ username, password, description }) =>
      `  ${username.padEnd(width)}  ${password}  ${description}`,
  );
  const query = `mutation { login(input: { identifier: "${first.username}", password: "${first.password}" }) { accessToken } }`;
  return [
    serving,
    '\nDemo accounts, with their password',
    ...accounts,
    '\nTry',
    `  ${curl(url, query)}\n`,
  ].join('\n');
}

export function greetWithoutAccounts(
  url: string,
  settings: AccountlessSettings,
  configFile: string,
): string {
  const off = whyDevelopmentIsOff(settings);
  const issuers = `from ${count(settings.config.issuers.length, 'issuer')}`;
  const lines = [
    'Usher is serving, without accounts',
    ...(settings.hasConsole && !off ? [`  Explorer  ${url}/`] : []),
    `  GraphQL   ${url}/graphql`,
    off
      ? `  Tokens    ${issuers}; the console and "usher token" are off, because ${off}`
      : `  Tokens    ${issuers}, and on this machine from "usher token"`,
    settings.signingKey
      ? '  Signing   with USHER_SIGNING_KEY'
      : '  Signing   with a key of this process alone; replicas need USHER_SIGNING_KEY',
  ];
  if (off) return lines.join('\n');
  return [
    ...lines,
    '\nTry',
    `  TOKEN=$(usher token --config ${forShell(configFile)} --sub ada)`,
    `  ${curl(url, '{ __typename }')} -H "authorization: Bearer $TOKEN"\n`,
  ].join('\n');
}

function curl(url: string, query: string): string {
  return `curl ${url}/graphql -H 'content-type: application/json' -d '${JSON.stringify({ query })}'`;
}

function forShell(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
