import { useState, type ComponentProps, type MouseEvent, type ReactElement } from 'react';
import { Icon, type IconName } from './icon';
import { toast, toastFailure } from './toasts';
import { WhyNot } from './why-not';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'onClick' | 'disabled'> {
  variant?: 'primary' | 'danger' | 'ghost';
  small?: boolean;
  icon?: IconName;
  /** Disables it. There is no way to do so without a reason. */
  whyNot?: string;
  /** While a promise from it is pending the button is busy; a rejection is shown as a toast. */
  onClick?: () => unknown;
}

// It is never natively disabled: it would lose the focus, and its reason with it.
export function Button(props: ButtonProps): ReactElement {
  const { variant, small, icon, whyNot, onClick, className, children, ...rest } = props;
  const [isBusy, setBusy] = useState(false);

  function click(event: MouseEvent): void {
    if (whyNot || isBusy) return event.preventDefault();
    const outcome = onClick?.();
    if (!(outcome instanceof Promise)) return;
    setBusy(true);
    outcome.catch(toastFailure).finally(() => setBusy(false));
  }

  return (
    <WhyNot reason={whyNot}>
      {(describedBy) => (
        <button
          type="button"
          className={['button', variant, small && 'small', className].filter(Boolean).join(' ')}
          aria-busy={isBusy}
          aria-disabled={Boolean(whyNot)}
          aria-describedby={describedBy}
          onClick={click}
          {...rest}
        >
          {icon && <Icon name={icon} />}
          {children}
        </button>
      )}
    </WhyNot>
  );
}

export function CopyButton({ text, label }: { text: string; label: string }): ReactElement {
  async function copy(): Promise<void> {
    if (!isSecureContext) throw new Error('Without HTTPS, select the text and copy it yourself.');
    await navigator.clipboard.writeText(text);
    toast('Copied.');
  }
  return <Button small variant="ghost" icon="copy" aria-label={label} onClick={copy} />;
}
