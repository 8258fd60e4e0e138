import type { ReactNode } from 'react';
import { Button, CopyButton } from '../../ui/button';
import { Card } from '../../ui/card';
import type { SharedText } from './shared-text';
import { useTextState } from './use-shared-text';

/** What someone had typed when the server refused it. */
export function UnsavedCode({ code }: { code: SharedText }): ReactNode {
  const { refused } = useTextState(code);
  if (!refused) return null;
  const { text, because } = refused;
  const actions = (
    <>
      <CopyButton text={text} label="Copy it" />
      <Button small onClick={() => code.discard()}>
        Discard
      </Button>
    </>
  );
  return (
    <Card title="Your last edit was not saved" actions={actions}>
      <p>{because}</p>
      <pre className="code-block">{text}</pre>
    </Card>
  );
}
