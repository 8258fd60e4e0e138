import { useRef, useState, type ReactElement, type SyntheticEvent } from 'react';
import { useMutation } from '../../api/use-mutation';
import { SendChatMessageDocument, type RoomMessageFragment } from '../../generated';
import { useRefusal } from '../../guards/capabilities';
import { Button } from '../../ui/button';
import { TextField } from '../../ui/fields';
import { toastFailure } from '../../ui/toasts';
import { inRoom, useRoom } from './current-room';

interface Props {
  onSent: (message: RoomMessageFragment | null | undefined) => void;
}

export function ChatForm({ onSent }: Props): ReactElement {
  const roomId = useRoom().room.id;
  const send = useMutation(SendChatMessageDocument);
  const refusal = useRefusal(inRoom('chat:send'));
  const [text, setText] = useState('');
  // Quick messages take turns, so that they arrive in their order.
  const turn = useRef(Promise.resolve());

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (refusal || !text.trim()) return;
    setText('');
    turn.current = turn.current
      .then(() => send({ roomId, text }))
      .then(({ sendChatMessage }) => onSent(sendChatMessage?.message))
      .catch((error: unknown) => {
        setText((typedSince) => `${text} ${typedSince}`.trimEnd());
        toastFailure(error);
      });
  }

  return (
    <form className="room-chat-form" onSubmit={submit}>
      <TextField
        label="Message"
        hideLabel
        placeholder="Write a message"
        hint={refusal}
        autoComplete="off"
        readOnly={Boolean(refusal)}
        aria-disabled={Boolean(refusal)}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button type="submit" whyNot={refusal}>
        Send
      </Button>
    </form>
  );
}
