import type { ReactElement } from 'react';
import { useQuery } from '../../api/use-query';
import {
  ChangeRoomLanguageDocument,
  RoomExerciseDocument,
  WithdrawRecordingConsentDocument,
} from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { GuardedButton } from '../../guards/controls';
import { Select } from '../../ui/fields';
import { Notice } from '../../ui/states';
import { CodeCard } from '../code/code-card';
import type { SharedText } from '../code/shared-text';
import { LANGUAGES } from '../names';
import { inRoom, useRefetchWithRoom, useRoom, useRoomAction } from '../room/current-room';
import { ProblemCard } from './problem-card';
import { Runner } from './runner';

/** The code, with what the interviews area adds to it. */
export function Interview({ code }: { code: SharedText }): ReactElement {
  const query = useQuery(RoomExerciseDocument, { roomId: useRoom().room.id });
  useRefetchWithRoom(query);
  const changeLanguage = useRoomAction(ChangeRoomLanguageDocument);
  const withdraw = useRoomAction(WithdrawRecordingConsentDocument);
  const mayNotEdit = useRefusal(inRoom('code:edit'));
  const exercise = query.data?.room;

  const language = exercise && (
    <Select
      label="Language"
      hideLabel
      options={LANGUAGES}
      value={exercise.language}
      whyNot={mayNotEdit}
      onChange={(chosen) => changeLanguage({ language: chosen })}
    />
  );
  const withdrawal = (
    <GuardedButton guard={inRoom('chat:send')} small onClick={() => withdraw({})}>
      Withdraw consent
    </GuardedButton>
  );
  return (
    <>
      {exercise?.isBeingRecorded && (
        <Notice tone="warn" action={withdrawal}>
          This room is being recorded.
        </Notice>
      )}
      <ProblemCard query={{ ...query, data: exercise?.problem }} />
      <CodeCard code={code} actions={language}>
        <Runner code={code} hasProblem={Boolean(exercise?.problem)} />
      </CodeCard>
    </>
  );
}
