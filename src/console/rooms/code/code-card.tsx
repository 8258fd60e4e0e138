import { useEffect, useId, type ReactElement, type ReactNode } from 'react';
import { LockEditorDocument, UnlockEditorDocument } from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { GuardedButton } from '../../guards/controls';
import { Card } from '../../ui/card';
import { Icon } from '../../ui/icon';
import { Loading, Notice } from '../../ui/states';
import { inRoom, useRoom, useRoomAction } from '../room/current-room';
import { Editor } from './editor';
import type { SharedText } from './shared-text';
import { UnsavedCode } from './unsaved-code';
import { useTextState } from './use-shared-text';

interface Props {
  code: SharedText;
  /** More controls, beside the lock. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function CodeCard({ code, actions, children }: Props): ReactElement {
  const { isEditorLocked } = useRoom().room;
  const toggleLock = useRoomAction(isEditorLocked ? UnlockEditorDocument : LockEditorDocument);
  const refusal = useRefusal(inRoom('code:edit'));
  const { text, isSaved, problem, others } = useTextState(code);
  const noteId = useId();

  useEffect(() => code.open(), [code]);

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
      {text === undefined ? (
        !problem && <Loading />
      ) : (
        <Editor code={code} isDisabled={Boolean(refusal)} describedBy={noteId} />
      )}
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
      {others.length > 0 && <p className="room-editor-note">Also here: {others.join(', ')}</p>}
      {problem && (
        <Notice tone="bad">
          {!isSaved && 'Only you see your last edit. '}
          {problem}
        </Notice>
      )}
      <UnsavedCode code={code} />
      {children}
    </Card>
  );
}
