import type { Feature } from '../../area';
import { FeedbackEntries } from './entities';
import { resolvers } from './resolvers';

export const feedback: Feature = { name: 'feedback', resolvers, entities: [FeedbackEntries] };

export type { Feedback } from './entities';
export { loadExchangedFeedback } from './loaders';
