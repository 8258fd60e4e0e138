import { useState, type ReactElement } from 'react';
import { useSession, useSessionStatus } from '../api/use-session';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { TextArea } from '../ui/fields';
import { Form } from '../ui/form';

/** Stands in for signing in, on a server without accounts. */
export function TokenMenu(): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  const [isChoosing, setChoosing] = useState(false);
  const close = (): void => setChoosing(false);

  return (
    <div className="account-menu">
      <span className="quiet" role="status">
        {username ? (
          <>
            <span>Calling as </span>
            <strong>{username}</strong>
          </>
        ) : (
          <span>Calling without a token</span>
        )}
      </span>
      <Button variant={username ? undefined : 'primary'} onClick={() => setChoosing(true)}>
        {username ? 'Change token' : 'Use a token'}
      </Button>
      {username && <Button onClick={() => session.signOut()}>Forget it</Button>}
      {isChoosing && (
        <Dialog title="Use a token" onClose={close}>
          <Form
            submit="Use it"
            onSubmit={(field) => session.adopt(field('token')).then(close)}
            onCancel={close}
          >
            <p>
              Paste one from your identity provider, or from{' '}
              <code>usher token --config usher.yml --sub ada --role ADMIN</code>.
            </p>
            <TextArea label="Token" name="token" rows={5} required spellCheck={false} />
          </Form>
        </Dialog>
      )}
    </div>
  );
}
