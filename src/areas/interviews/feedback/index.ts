import type { Feature } from '../../area';
import { FeedbackEntries } from './entities';
import { resolvers } from './resolvers';
import type { Context } from '../context';

export const feedback: Feature<Context> = {
  name: 'feedback',
  resolvers,
  entities: [FeedbackEntries],
};

export type { Feedback } from './entities';
export { loadExchangedFeedback } from './loaders';
