import { useEffect, useId, type ReactElement, type ReactNode } from 'react';
import { useQuery } from '../../api/use-query';
import { useSubscription } from '../../api/use-subscription';
import {
  LockEditorDocument,
  RoomCodeChangedDocument,
  RoomCodeDocument,
  UnlockEditorDocument,
} from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { GuardedButton } from '../../guards/controls';
import { Button } from '../../ui/button';
import { Card } from '../../ui/card';
import { Icon } from '../../ui/icon';
import { Loaded, Notice } from '../../ui/states';
import { inRoom, useRoom, useRoomAction } from '../room/current-room';
import { Editor } from './editor';
import type { SharedText } from './shared-text';
import { useTextState } from './use-shared-text';

interface Props {
  code: SharedText;
  /** More controls, beside the lock. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function CodeCard({ code, actions, children }: Props): ReactElement {
  const { id: roomId, isEditorLocked } = useRoom().room;
  const toggleLock = useRoomAction(isEditorLocked ? UnlockEditorDocument : LockEditorDocument);
  const refusal = useRefusal(inRoom('code:edit'));
  const { text, isSaved, problem } = useTextState(code);
  const noteId = useId();

  const query = useQuery(RoomCodeDocument, { roomId });
  const stored = query.data?.room?.code;
  useEffect(() => void (stored && code.receive(stored)), [code, stored]);
  useSubscription(
    RoomCodeChangedDocument,
    { roomId },
    {
      onData: ({ codeChanged }) => codeChanged && code.receive(codeChanged),
      onGap: query.refetch,
    },
  );
  useEffect(() => code.setWritable(!refusal), [code, refusal]);

  const lock = (
    <GuardedButton
      guard={inRoom('room:change-phase')}
      small
      icon="lock"
      onClick={() => toggleLock({})}
    >
      {isEditorLocked ? 'Unlock' : 'Lock'}
    </GuardedButton>
  );
  return (
    <Card
      title="Code"
      className="room-code"
      actions={
        <>
          {actions}
          {lock}
        </>
      }
    >
      <Loaded query={{ ...query, data: text }}>
        {() => <Editor code={code} isDisabled={Boolean(refusal)} describedBy={noteId} />}
      </Loaded>
      {refusal ? (
        <Notice tone="warn">
          <span id={noteId} className="room-refusal">
            <Icon name="lock" /> {refusal}
          </span>
        </Notice>
      ) : (
        <div className="room-editor-note">
          <span id={noteId}>Tab indents. Escape, then Tab, moves on.</span>
          <span>{isSaved ? 'Saved' : problem ? 'Not saved' : 'Saving…'}</span>
        </div>
      )}
      {!isSaved && (refusal ?? problem) && (
        <Notice
          tone="bad"
          action={
            <Button small onClick={() => code.discard()}>
              Discard
            </Button>
          }
        >
          Only you see your last edit. {refusal ? 'It is saved once you may edit again.' : problem}
        </Notice>
      )}
      {children}
    </Card>
  );
}
