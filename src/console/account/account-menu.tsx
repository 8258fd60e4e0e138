import type { ReactElement } from 'react';
import { useSession, useSessionStatus } from '../api/use-session';
import { Button } from '../ui/button';
import { SignInButton } from './sign-in-button';

export function AccountMenu(): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  return (
    <div className="account-menu">
      <span className="quiet" role="status">
        {username ? (
          <>
            <span>Signed in as </span>
            <strong>{username}</strong>
          </>
        ) : (
          <span>Not signed in</span>
        )}
      </span>
      {username ? <Button onClick={() => session.signOut()}>Sign out</Button> : <SignInButton />}
    </div>
  );
}
