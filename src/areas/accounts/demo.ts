import type { Act } from '../area';
import type { Context } from '../context';
import type { PlatformRole } from '../generated';
import { createAccount, prepareAccount } from './actions/accounts';

export interface DemoAccount {
  readonly username: string;
  readonly password: string;
  readonly description: string;
  readonly role: PlatformRole;
}

function demo(name: string, description: string, role: PlatformRole = 'USER'): DemoAccount {
  return { username: `demo-${name}`, password: 'usher-demo', description, role };
}

export const DEMO_ACCOUNTS: readonly [DemoAccount, ...DemoAccount[]] = [
  demo('interviewer', 'Hosts the demo room, and interviews in it'),
  demo('candidate', 'May edit the code in the demo room'),
  demo('observer', 'May watch and chat in the demo room'),
  demo('stranger', 'Is in no room'),
  demo('admin', 'Administers the platform, and is in no room', 'ADMIN'),
];

export function listDemoAccounts({ services }: Context): readonly DemoAccount[] {
  return services.settings.isDemo ? DEMO_ACCOUNTS : [];
}

export async function seedAccounts(act: Act): Promise<void> {
  for (const { username, password, role } of DEMO_ACCOUNTS) {
    const account = await prepareAccount({ username, password, email: `${username}@example.com` });
    await act(null, 'register', (context) =>
      createAccount(context, account, { role, isDemo: true }),
    );
  }
}
