import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './button';
import { Form } from './form';

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children: ReactNode;
}

/** Modal while it is mounted. Escape closes it, and the focus returns to where it was. */
export function Dialog({ title, onClose, isWide, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  // The close button comes last, so that the focus starts on the first field.
  return (
    <dialog
      ref={dialog}
      className={isWide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <Button
        small
        variant="ghost"
        className="dialog-close"
        icon="cross"
        aria-label="Close"
        onClick={onClose}
      />
    </dialog>
  );
}

interface ConfirmProps extends Omit<Props, 'isWide'> {
  /** The button's text: a verb. */
  action: string;
  onConfirm: () => Promise<unknown>;
}

/** Asks before something that cannot be undone, and closes once it is done. */
export function Confirm({
  title,
  action,
  onConfirm,
  onClose,
  children,
}: ConfirmProps): ReactElement {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        isDangerous
        submit={action}
        onSubmit={() => onConfirm().then(onClose)}
        onCancel={onClose}
      >
        <p>{children}</p>
      </Form>
    </Dialog>
  );
}
