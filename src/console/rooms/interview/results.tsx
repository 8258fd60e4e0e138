import type { ReactElement, ReactNode } from 'react';
import type { RoomRunFragment, RoomSubmissionFragment, RunFailure, Verdict } from '../../generated';
import { Badge } from '../../ui/badge';
import { Notice } from '../../ui/states';
import { Time } from '../../ui/time';
import { inWords, nameOf } from '../../ui/wording';
import { LabelledTexts } from './labelled-texts';

const FAILURES: Readonly<Record<RunFailure, string>> = {
  WORKER_FAILED: 'The worker failed. Try again.',
  NOT_CONFIGURED: 'This server cannot run that language. Its operator must set USHER_JUDGE0_URL.',
  JUDGE0_UNAVAILABLE: 'The service that runs code is out of reach. Try again later.',
  JUDGE0_REFUSED: 'The service that runs code has refused it. The server’s log says why.',
  PROBLEM_GONE: 'The problem was deleted, or has no cases.',
};

const wordsFor = (verdict: Verdict): string => (verdict === 'OK' ? verdict : inWords(verdict));
const toneOf = (verdict: Verdict): 'good' | 'bad' => (verdict === 'OK' ? 'good' : 'bad');

interface OutcomeProps {
  title: string;
  of: RoomRunFragment | RoomSubmissionFragment;
  figure?: string | null | false;
  children: ReactNode;
}

function Outcome({ title, of, figure, children }: OutcomeProps): ReactElement {
  const { status, verdict, failure, author, createdAt } = of;
  return (
    <section className="room-result" aria-label={title}>
      <div className="row" role="status">
        <h3>{title}</h3>
        {verdict ? (
          <Badge tone={toneOf(verdict)}>{wordsFor(verdict)}</Badge>
        ) : (
          <Badge tone="warn">{inWords(status)}</Badge>
        )}
        {figure}
        <span className="quiet">
          {nameOf(author)}, <Time at={createdAt} show="time" />
        </span>
      </div>
      {failure && <Notice tone="bad">{FAILURES[failure]}</Notice>}
      {children}
    </section>
  );
}

export function RunResult(run: RoomRunFragment): ReactElement {
  const { output } = run;
  return (
    <Outcome title="Latest run" of={run} figure={output && `${output.milliseconds} ms`}>
      {output && <LabelledTexts texts={{ Output: output.stdout, Errors: output.stderr || null }} />}
    </Outcome>
  );
}

export function SubmissionResult(submission: RoomSubmissionFragment): ReactElement {
  const { passed, total, compilerOutput, cases } = submission;
  const shown = cases.find(({ verdict, details }) => verdict !== 'OK' && details)?.details;
  return (
    <Outcome
      title="Latest submission"
      of={submission}
      figure={total != null && `${passed} of ${total} cases passed`}
    >
      <div className="row tight">
        {cases.map(({ position, isHidden, verdict }) => (
          <Badge key={position} tone={toneOf(verdict)}>
            {isHidden ? 'Hidden' : 'Example'} {position}: {wordsFor(verdict)}
          </Badge>
        ))}
      </div>
      {compilerOutput && <LabelledTexts texts={{ Compiler: compilerOutput }} />}
      {shown && (
        <LabelledTexts
          texts={{
            Input: shown.input,
            Expected: shown.expectedOutput,
            Output: shown.stdout,
            Errors: shown.stderr || null,
          }}
        />
      )}
    </Outcome>
  );
}
