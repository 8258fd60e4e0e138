import type { ReactElement } from 'react';
import { useQuery } from '../api/use-query';
import {
  AccessExplanationDocument,
  type AccessExplanationQuery,
  type AccessExplanationQueryVariables,
} from '../generated';
import { Dialog } from '../ui/dialog';
import { Loaded, Notice } from '../ui/states';
import { GuardList } from './guard-list';
import { Sentence, VERDICTS } from './verdict';

type Cell = AccessExplanationQueryVariables;
type Answer = NonNullable<AccessExplanationQuery['accessExplanation']>;

const CALLERS = new Map([
  ['signed out', 'someone signed out'],
  ['signed in', 'someone signed in'],
  ['apiKey', 'an API key'],
  ['agent', 'an agent'],
]);

function describeCaller({ scope, column }: Cell): string {
  if (column === 'non-member') return `someone outside the ${scope}`;
  return (
    CALLERS.get(column) ??
    (column === 'owner' ? `the ${scope}'s owner` : `the ${scope} role ${column}`)
  );
}

export function Explanation({ cell, onClose }: { cell: Cell; onClose: () => void }): ReactElement {
  const query = useQuery(AccessExplanationDocument, cell);
  return (
    <Dialog isWide title={cell.row} onClose={onClose}>
      <Loaded query={query}>
        {({ accessExplanation: answer }) => answer && <Grounds cell={cell} answer={answer} />}
      </Loaded>
    </Dialog>
  );
}

function Grounds({ cell, answer }: { cell: Cell; answer: Answer }): ReactElement {
  const { verdict, conditions, description, route, isReachable, guards } = answer;
  return (
    <div className="stack access-grounds">
      {description && (
        <p className="quiet">
          <Sentence>{description}</Sentence>
        </p>
      )}
      <Notice tone={VERDICTS[verdict].tone}>
        <strong>
          {verdict === 'DEPENDS' ? 'It depends' : VERDICTS[verdict].word} for {describeCaller(cell)}
          .
        </strong>{' '}
        {conditions.length > 0 && (
          <Sentence>{`It also takes ${conditions.join(', and ')}.`}</Sentence>
        )}
        {!isReachable && 'No field leads to it.'}
        {isReachable && guards.length === 0 && 'No guard stands before it.'}
      </Notice>
      {route.length > 0 && (
        <p className="quiet">
          Reached through <Sentence>{route.map((step) => `\`${step}\``).join(', then ')}</Sentence>.
        </p>
      )}
      {guards.length > 0 && <GuardList guards={guards} />}
    </div>
  );
}
