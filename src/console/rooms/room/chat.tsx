import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { usePagedQuery } from '../../api/use-query';
import { useSubscription } from '../../api/use-subscription';
import {
  RoomChatDocument,
  RoomMessageSentDocument,
  type RoomMessageFragment,
} from '../../generated';
import { Card } from '../../ui/card';
import { Loaded, LoadMore } from '../../ui/states';
import { Time } from '../../ui/time';
import { nameOf } from '../../ui/wording';
import { ChatForm } from './chat-form';
import { useRoom } from './current-room';

const NEAR_THE_END_PX = 40;

/** Oldest first, and each once, though it may have come both ways. */
function inOrder(messages: readonly RoomMessageFragment[]): RoomMessageFragment[] {
  const byId = new Map(messages.map((message) => [message.id, message]));
  return [...byId.values()].sort((one, other) => Date.parse(one.sentAt) - Date.parse(other.sentAt));
}

export function Chat(): ReactElement {
  const roomId = useRoom().room.id;
  const history = usePagedQuery(RoomChatDocument, { roomId }, (data) => data.room?.messages);
  const [arrived, setArrived] = useState<readonly RoomMessageFragment[]>([]);
  const add = (message: RoomMessageFragment | null | undefined): void => {
    if (message) setArrived((earlier) => [...earlier, message]);
  };
  useSubscription(
    RoomMessageSentDocument,
    { roomId },
    { onData: (data) => add(data.chatMessageSent), onGap: history.refetch },
  );
  const messages = history.data && inOrder([...history.data.toReversed(), ...arrived]);

  // It follows new messages, unless the reader has scrolled back.
  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    if (isFollowing.current) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [messages?.at(-1)?.id]);

  return (
    <Card title="Chat">
      <div
        ref={log}
        className="room-chat"
        role="log"
        aria-label="Messages"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          isFollowing.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END_PX;
        }}
      >
        <LoadMore query={history} />
        <Loaded
          query={{ ...history, data: messages }}
          empty={<p className="quiet">Nobody has written yet.</p>}
        >
          {(shown) =>
            shown.map(({ id, author, sentAt, text }) => (
              <div key={id}>
                <strong>{nameOf(author)}</strong> <Time at={sentAt} show="time" />
                <p>{text}</p>
              </div>
            ))
          }
        </Loaded>
      </div>
      <ChatForm
        onSent={(message) => {
          isFollowing.current = true;
          add(message);
        }}
      />
    </Card>
  );
}
