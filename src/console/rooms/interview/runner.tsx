import { useState, type ReactElement } from 'react';
import { useMutation } from '../../api/use-mutation';
import { useQuery } from '../../api/use-query';
import { useSubscription } from '../../api/use-subscription';
import {
  RoomResultsDocument,
  RoomRunChangedDocument,
  RoomSubmissionChangedDocument,
  RunCodeDocument,
  SubmitCodeDocument,
} from '../../generated';
import { GuardedButton } from '../../guards/controls';
import { TextArea } from '../../ui/fields';
import { Loaded } from '../../ui/states';
import type { SharedText } from '../code/shared-text';
import { inRoom, useRoom } from '../room/current-room';
import { RunResult, SubmissionResult } from './results';

export function Runner({
  code,
  hasProblem,
}: {
  code: SharedText;
  hasProblem: boolean;
}): ReactElement {
  const roomId = useRoom().room.id;
  const [stdin, setStdin] = useState('');
  const run = useMutation(RunCodeDocument);
  const submit = useMutation(SubmitCodeDocument);
  const results = useQuery(RoomResultsDocument, { roomId });
  const { refetch } = results;
  useSubscription(RoomRunChangedDocument, { roomId }, { onData: refetch, onGap: refetch });
  useSubscription(RoomSubmissionChangedDocument, { roomId }, { onData: refetch });

  // The server runs the stored code, which must be what this editor shows.
  async function onceSaved(request: () => Promise<unknown>): Promise<void> {
    if (!(await code.saved())) throw new Error('Your last edit is not saved, so nothing was run.');
    await request();
    await refetch();
  }

  return (
    <>
      <div className="room-runner">
        <TextArea
          label="Standard input"
          hideLabel
          placeholder="Standard input"
          rows={1}
          value={stdin}
          onChange={({ target }) => setStdin(target.value)}
        />
        <GuardedButton
          guard={inRoom('code:run')}
          icon="play"
          onClick={() => onceSaved(() => run({ roomId, stdin }))}
        >
          Run
        </GuardedButton>
        <GuardedButton
          guard={inRoom('code:submit')}
          whyNot={hasProblem ? undefined : 'The host has not chosen a problem yet.'}
          variant="primary"
          onClick={() => onceSaved(() => submit({ roomId }))}
        >
          Submit
        </GuardedButton>
      </div>
      <Loaded query={results}>
        {({ room }) => {
          const [latestRun, latestSubmission] = [room?.runs?.nodes[0], room?.submissions?.nodes[0]];
          return (
            <>
              {latestRun && <RunResult {...latestRun} />}
              {latestSubmission && <SubmissionResult {...latestSubmission} />}
            </>
          );
        }}
      </Loaded>
    </>
  );
}
