import { useEffect, useState, type ReactElement } from 'react';
import { dataOf, messageOf, post } from '../api/http';
import { OPERATIONS } from '../api/operations';
import type { Session, SessionStatus } from '../api/session';
import { SignInDialog } from './sign-in-dialog';

interface DemoAccount {
  username: string;
  password: string;
  description: string;
}

type Props = SessionStatus & { session: Session };

export function AccountBar({ session, username, endedBecause }: Props): ReactElement {
  const [demoAccounts, setDemoAccounts] = useState<DemoAccount[]>([]);
  const [problem, setProblem] = useState<string>();
  const [busy, setBusy] = useState(false);

  useEffect(() => {
    post<{ demoAccounts: DemoAccount[] }>(session.endpoint, { query: OPERATIONS.demoAccounts })
      .then((result) => setDemoAccounts(dataOf(result).demoAccounts))
      .catch((error) => setProblem(messageOf(error)));
  }, [session]);

  // The buttons stay enabled while busy, because a disabled one would lose the keyboard's focus.
  function change(action: () => Promise<void>): void {
    if (busy) return;
    setBusy(true);
    setProblem(undefined);
    action()
      .catch((error) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  }

  const alert = problem ?? (endedBecause && `You were signed out. ${endedBecause}`);

  return (
    <>
      {demoAccounts.length > 0 && (
        <div className="demo-accounts" role="group" aria-label="Demo accounts" aria-busy={busy}>
          <span className="quiet">Try as</span>
          {demoAccounts.map((account) => (
            <button
              key={account.username}
              title={account.description}
              aria-pressed={account.username === username}
              onClick={() => change(() => session.signIn(account.username, account.password))}
            >
              {account.username}
            </button>
          ))}
        </div>
      )}
      <div className="account">
        <span className="quiet" role="status">
          {username ? (
            <>
              Signed in as <strong>{username}</strong>
            </>
          ) : (
            'Not signed in'
          )}
        </span>
        {username ? (
          <button onClick={() => change(() => session.signOut())}>Sign out</button>
        ) : (
          <SignInDialog session={session} onOpen={() => setProblem(undefined)} />
        )}
      </div>
      {alert && (
        <p className="problem" role="alert">
          {alert}
        </p>
      )}
    </>
  );
}
