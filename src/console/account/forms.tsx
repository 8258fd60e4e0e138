import { useState, type ReactElement } from 'react';
import { useMutation } from '../api/use-mutation';
import { useSession } from '../api/use-session';
import { RequestPasswordResetDocument } from '../generated';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import { Notice } from '../ui/states';

const USERNAME = { autoComplete: 'username', autoCapitalize: 'none', required: true };
const EMAIL = {
  label: 'Email',
  name: 'email',
  inputMode: 'email',
  autoComplete: 'email',
  autoCapitalize: 'none',
  required: true,
} as const;

export function NewPasswordField({ label }: { label: string }): ReactElement {
  return (
    <TextField
      label={label}
      hint="At least 8 characters."
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={8}
      required
    />
  );
}

export function SignInForm(): ReactElement {
  const session = useSession();
  return (
    <Form submit="Sign in" onSubmit={(field) => session.signIn(field('name'), field('password'))}>
      <TextField label="Username or email" name="name" autoFocus {...USERNAME} />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
    </Form>
  );
}

export function RegistrationForm(): ReactElement {
  const session = useSession();
  return (
    <Form
      submit="Create account"
      onSubmit={(field) =>
        session.register({
          email: field('email'),
          username: field('username'),
          password: field('password'),
        })
      }
    >
      <TextField autoFocus {...EMAIL} />
      <TextField label="Username" name="username" {...USERNAME} />
      <NewPasswordField label="Password" />
    </Form>
  );
}

export function ForgottenPasswordForm(): ReactElement {
  const request = useMutation(RequestPasswordResetDocument);
  const [isSent, setSent] = useState(false);
  if (isSent) {
    return <Notice tone="good">If an account has that address, a link is on its way to it.</Notice>;
  }
  return (
    <Form
      submit="Send a link"
      onSubmit={(field) => request({ email: field('email') }).then(() => setSent(true))}
    >
      <TextField hint="You get a link that sets a new password." autoFocus {...EMAIL} />
    </Form>
  );
}
