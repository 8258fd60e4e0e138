import { useState, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { messageOf } from '../api/http';
import { Button } from './button';
import { Notice } from './states';

interface Props {
  /** The submit button's text. */
  submit: string;
  /** Gets a reader of the fields by `name`. A rejection is shown, and the fields keep their text. */
  onSubmit: (field: (name: string) => string) => Promise<unknown>;
  onCancel?: () => void;
  isDangerous?: boolean;
  whyNot?: string;
  children?: ReactNode;
}

export function Form({
  submit,
  onSubmit,
  onCancel,
  isDangerous,
  whyNot,
  children,
}: Props): ReactElement {
  const [problem, setProblem] = useState<string>();
  const [isBusy, setBusy] = useState(false);

  function send(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isBusy || whyNot) return;
    const fields = new FormData(event.currentTarget);
    setBusy(true);
    setProblem(undefined);
    onSubmit((name) => {
      const value = fields.get(name);
      return typeof value === 'string' ? value : '';
    })
      .catch((error) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  }

  return (
    <form className="stack" onSubmit={send}>
      {children}
      {problem && <Notice tone="bad">{problem}</Notice>}
      <footer className="row end">
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button
          type="submit"
          variant={isDangerous ? 'danger' : 'primary'}
          aria-busy={isBusy}
          whyNot={whyNot}
        >
          {submit}
        </Button>
      </footer>
    </form>
  );
}
