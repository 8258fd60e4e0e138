import { table } from '../../../database/table';

export interface Feedback {
  readonly sessionId: string;
  readonly authorId: string;
  readonly recipientId: string;
  readonly communication: number;
  readonly expertise: number;
  readonly overall: number;
  readonly comment: string | null;
  readonly givenAt: Date;
}

export const FeedbackEntries = table<Feedback>('feedback', {
  sessionId: { type: 'uuid', primary: true },
  authorId: { type: 'uuid', primary: true },
  recipientId: 'uuid',
  communication: 'integer',
  expertise: 'integer',
  overall: 'integer',
  comment: { type: 'text', nullable: true },
  givenAt: 'timestamptz',
});
