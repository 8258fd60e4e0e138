import type { ReactElement, ReactNode } from 'react';
import { Button, CopyButton } from './button';
import { Dialog } from './dialog';
import { Notice } from './states';

interface Props {
  title: string;
  secret: string;
  onClose: () => void;
  /** What to do with it. */
  children: ReactNode;
}

/** Shows what the server says only once. Nothing keeps it after the dialog has closed. */
export function Secret({ title, secret, onClose, children }: Props): ReactElement {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="code-block secret">
        <code>{secret}</code>
        <CopyButton text={secret} label="Copy" />
      </div>
      <Notice tone="warn">Copy it now. It will not be shown again.</Notice>
      <footer className="row end">
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </footer>
    </Dialog>
  );
}
