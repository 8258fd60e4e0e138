export type {
  Answer as AiAnswer,
  Answer as AiHint,
  Answer as AiReply,
  Answer as AiReview,
} from './entities';
