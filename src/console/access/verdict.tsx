import type { ReactElement } from 'react';
import type { AccessVerdict } from '../generated';
import { Icon } from '../ui/icon';

export const VERDICTS = {
  ALLOWED: { word: 'Allowed', tone: 'good', sign: <Icon name="check" /> },
  DEPENDS: { word: 'Depends', tone: 'warn', sign: '?' },
  REFUSED: { word: 'Refused', tone: 'bad', sign: <Icon name="cross" /> },
} as const;

/** Its shape tells the verdict, as well as its colour. The text beside it tells a screen reader. */
export function VerdictMark({ verdict }: { verdict: AccessVerdict }): ReactElement {
  const { tone, sign } = VERDICTS[verdict];
  return (
    <span className="access-mark" data-tone={tone} aria-hidden>
      {sign}
    </span>
  );
}

export function Legend(): ReactElement {
  return (
    <ul className="access-legend" aria-label="Legend">
      {(['ALLOWED', 'DEPENDS', 'REFUSED'] as const).map((verdict) => (
        <li key={verdict}>
          <VerdictMark verdict={verdict} /> {VERDICTS[verdict].word}
        </li>
      ))}
    </ul>
  );
}

/** The server's sentences put names between backticks. Nothing else in them is markup. */
export function Sentence({ children }: { children: string }): ReactElement {
  const parts = children.split('`');
  return <>{parts.map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
