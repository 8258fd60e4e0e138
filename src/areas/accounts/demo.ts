import type { Act, Area, DemoPart } from '../area';
import type { DemoAccount } from './generated';
import { createAccount } from './actions/accounts';
import { hashPassword } from './passwords';
import type { Context } from './context';

const PASSWORD = 'usher-demo';

export const DEMO_ACCOUNTS: readonly DemoPart[] = [
  { username: 'demo-interviewer' },
  { username: 'demo-candidate' },
  { username: 'demo-observer' },
  { username: 'demo-stranger' },
  { username: 'demo-admin', role: 'ADMIN', part: 'ADMIN of the platform' },
];

export function demoEmail(username: string): string {
  return `${username}@example.com`;
}

/** Each account that these areas name, with its parts in all of them. */
export function listDemoAccounts(
  areas: readonly Pick<Area<Context>, 'demoAccounts'>[],
): DemoAccount[] {
  const named = areas.flatMap((area) => area.demoAccounts ?? []);
  return [...new Set(named.map(({ username }) => username))].map((username) => {
    const parts = named.flatMap((each) => (each.username === username && each.part) || []);
    return {
      username,
      password: PASSWORD,
      description: parts.join('; ') || 'USER of the platform',
    };
  });
}

let passwordHash: Promise<string> | undefined;

/** They share one hash: a salt of their own would not protect a password that is public. */
export async function registerDemoAccount(
  act: Act<Context>,
  { username, role }: DemoPart,
): Promise<void> {
  passwordHash ??= hashPassword(PASSWORD);
  const account = { username, email: demoEmail(username), passwordHash: await passwordHash };
  await act(null, 'register', (context) => createAccount(context, account, { role, isDemo: true }));
}
