import type { ReactNode } from 'react';
import { CopyButton } from '../../ui/button';
import { Card } from '../../ui/card';
import type { SharedText } from './shared-text';
import { useTextState } from './use-shared-text';

/** What someone had typed when they lost the editor. */
export function UnsavedCode({ code }: { code: SharedText }): ReactNode {
  const { text = '', isSaved } = useTextState(code);
  if (isSaved) return null;
  return (
    <Card title="Your last edit was not saved" actions={<CopyButton text={text} label="Copy it" />}>
      <pre className="code-block">{text}</pre>
    </Card>
  );
}
