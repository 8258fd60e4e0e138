import { useState, type ReactElement } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useMutation } from '../api/use-mutation';
import { useSession, useSessionStatus } from '../api/use-session';
import { ResetPasswordDocument } from '../generated';
import { Card } from '../ui/card';
import { Form } from '../ui/form';
import { Empty } from '../ui/states';
import { NewPasswordField } from './forms';
import { SignInButton } from './sign-in-button';

export function ResetPassword(): ReactElement {
  const session = useSession();
  const { username } = useSessionStatus();
  const [search, setSearch] = useSearchParams();
  const reset = useMutation(ResetPasswordDocument);
  const [isDone, setDone] = useState(false);
  const token = search.get('token');

  async function submit(token: string, newPassword: string): Promise<void> {
    await reset({ token, newPassword });
    setDone(true);
    setSearch({}, { replace: true });
    // If this tab was signed in to that account, its tokens are void now.
    await session.signOut();
  }

  if (token) {
    return (
      <Card title="Choose a new password" className="reset-password">
        <Form submit="Set password" onSubmit={(field) => submit(token, field('password'))}>
          <NewPasswordField label="New password" />
        </Form>
      </Card>
    );
  }
  if (isDone) {
    const next = username ? <Link href="/">Go to the start</Link> : <SignInButton />;
    return <Empty icon="check" title="Your password is changed" action={next} />;
  }
  return (
    <Empty icon="alert" title="This link is incomplete">
      Open the whole link from the mail, or ask for a new one under “Sign in”.
    </Empty>
  );
}
