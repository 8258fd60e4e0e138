import { useState, type ReactElement } from 'react';
import type { Query } from '../../api/use-query';
import type { RoomProblemFragment } from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { Card } from '../../ui/card';
import { Loaded } from '../../ui/states';
import { inRoom } from '../room/current-room';
import { LabelledTexts } from './labelled-texts';
import { DifficultyBadge, ProblemPicker } from './problem-picker';

export function ProblemCard({ query }: { query: Query<RoomProblemFragment | null> }): ReactElement {
  const [isChoosing, setChoosing] = useState(false);
  const problem = query.data;
  const actions = (
    <>
      {problem && <DifficultyBadge difficulty={problem.difficulty} />}
      <GuardedButton guard={inRoom('room:select-problem')} small onClick={() => setChoosing(true)}>
        Choose a problem
      </GuardedButton>
    </>
  );

  return (
    <Card
      title={problem?.title ?? (problem === null ? 'No problem yet' : 'Problem')}
      actions={actions}
    >
      <Loaded query={query}>{() => problem && <Statement {...problem} />}</Loaded>
      {isChoosing && <ProblemPicker onClose={() => setChoosing(false)} />}
    </Card>
  );
}

function Statement({ description, examples }: RoomProblemFragment): ReactElement {
  return (
    <>
      <p className="room-statement">{description}</p>
      {examples.length > 0 && (
        <details className="room-details">
          <summary>Examples</summary>
          {examples.map(({ input, expectedOutput, explanation }, index) => (
            <LabelledTexts
              key={index}
              texts={{ Input: input, Output: expectedOutput, Why: explanation }}
            />
          ))}
        </details>
      )}
    </>
  );
}
