import type { Feature } from '../../area';
import { replyToCandidate } from './actions/requests';
import { Answers } from './entities';
import { loadAnswer } from './loaders';
import { resolvers } from './resolvers';
import { askModel } from './tasks';
import type { Context } from '../context';

export const ai: Feature<Context> = {
  name: 'ai',
  resolvers,
  entities: [Answers],
  tasks: [askModel],
  reactions: [replyToCandidate],
  locators: {
    async aiAnswer(ids, _, { db }) {
      const answers = await Promise.all(ids.map((id) => loadAnswer(db, id)));
      return answers.map((answer) => answer && { id: answer.roomId });
    },
  },
};

export { aiRequestLimit } from './actions/requests';
