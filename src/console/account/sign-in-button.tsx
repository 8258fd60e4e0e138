import { useState, type ReactElement } from 'react';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { ForgottenPasswordForm, RegistrationForm, SignInForm } from './forms';

const STEPS = [
  { title: 'Sign in', link: 'Sign in instead', form: SignInForm },
  { title: 'Create an account', link: 'Create an account', form: RegistrationForm },
  { title: 'Reset your password', link: 'Forgot your password?', form: ForgottenPasswordForm },
];

/** Signing in unmounts it, wherever it stands, and so closes its dialog. */
export function SignInButton(): ReactElement {
  const [step, setStep] = useState<(typeof STEPS)[number]>();
  return (
    <>
      <Button variant="primary" onClick={() => setStep(STEPS[0])}>
        Sign in
      </Button>
      {step && (
        <Dialog title={step.title} onClose={() => setStep(undefined)}>
          <step.form />
          <div className="other-steps">
            {STEPS.filter((other) => other !== step).map((other) => (
              <Button key={other.title} small variant="ghost" onClick={() => setStep(other)}>
                {other.link}
              </Button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
