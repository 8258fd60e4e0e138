import { useActionState, useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../api/http';
import type { Session } from '../api/session';

interface Props {
  session: Session;
  onOpen: () => void;
}

export function SignInDialog({ session, onOpen }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const [identifier, setIdentifier] = useState('');
  const [password, setPassword] = useState('');
  const [problem, submit, pending] = useActionState<string | undefined>(
    () => session.signIn(identifier, password).then(() => undefined, messageOf),
    undefined,
  );

  function open(): void {
    onOpen();
    dialog.current?.showModal();
  }

  return (
    <>
      <button className="primary" onClick={open}>
        Sign in
      </button>
      <dialog
        ref={dialog}
        className="sign-in"
        aria-labelledby="sign-in-title"
        onClose={() => setPassword('')}
      >
        <form action={submit}>
          <h2 id="sign-in-title">Sign in</h2>
          <label>
            Username or email
            <input
              name="identifier"
              autoComplete="username"
              autoCapitalize="none"
              required
              value={identifier}
              onChange={(event) => setIdentifier(event.target.value)}
            />
          </label>
          <label>
            Password
            <input
              name="password"
              type="password"
              autoComplete="current-password"
              required
              value={password}
              onChange={(event) => setPassword(event.target.value)}
            />
          </label>
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
          <footer>
            <button type="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button className="primary" disabled={pending}>
              Sign in
            </button>
          </footer>
        </form>
      </dialog>
    </>
  );
}
