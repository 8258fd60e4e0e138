import { table } from '../../../database/table';
import type { AiAnswerKind, AiAnswerStatus, AiFailure } from '../generated';

export interface Answer {
  readonly id: string;
  readonly roomId: string;
  readonly kind: AiAnswerKind;
  readonly requesterId: string;
  readonly question: string | null;
  /** The chat message that a reply answers. */
  readonly messageId: string | null;
  /** The room's problem when it was asked for. */
  readonly problemId: string | null;
  readonly status: AiAnswerStatus;
  readonly text: string | null;
  readonly isTruncated: boolean;
  readonly failure: AiFailure | null;
  /** Places its latest change among those of the room's answers, in the order of commits. */
  readonly version: number;
  readonly requestedAt: Date;
  readonly finishedAt: Date | null;
}

export const Answers = table<Answer>('ai_answers', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  kind: 'text',
  requesterId: 'uuid',
  question: { type: 'text', nullable: true },
  messageId: { type: 'uuid', nullable: true },
  problemId: { type: 'uuid', nullable: true },
  status: 'text',
  text: { type: 'text', nullable: true },
  isTruncated: 'boolean',
  failure: { type: 'jsonb', nullable: true },
  version: 'integer',
  requestedAt: 'timestamptz',
  finishedAt: { type: 'timestamptz', nullable: true },
});
