import type { ReactElement } from 'react';
import type { AccessStage, GuardFragment } from '../generated';
import { Sentence, VerdictMark, VERDICTS } from './verdict';

const STAGES: Record<AccessStage, string> = {
  ROUTE: 'on the way here',
  FIELD: 'before the resolver',
  INPUT: 'on what is sent',
  RESULT: 'on the returned object',
};

/** Guards in the order in which they are decided, each with its verdict. */
export function GuardList({ guards }: { guards: readonly GuardFragment[] }): ReactElement {
  return (
    <ol className="access-guards" aria-label="Guards">
      {guards.map(({ coordinate, stage, requires, source, verdict, reason, message }, index) => (
        <li key={index}>
          {verdict ? <VerdictMark verdict={verdict} /> : <span className="access-mark" />}
          <div>
            <div>
              <span className="visually-hidden">{verdict && `${VERDICTS[verdict].word}: `}</span>
              <code>{coordinate}</code> requires <Sentence>{requires}</Sentence>.
            </div>
            <div className="quiet">
              <Sentence>{message ?? 'It is not asked, since an earlier guard refuses.'}</Sentence>
            </div>
            <small className="quiet">
              {[reason, STAGES[stage], source].filter(Boolean).join(' · ')}
            </small>
          </div>
        </li>
      ))}
    </ol>
  );
}
