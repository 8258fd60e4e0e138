import type { Area } from '../area';
import { problems } from '../problems';
import { rooms } from '../rooms';
import { ai } from './ai';
import { seedInterviews } from './demo';
import { exercises } from './exercises';
import { feedback } from './feedback';
import { matchmaking } from './matchmaking';
import { media } from './media';
import { recordings } from './recordings';
import { reports } from './reports';
import { runs } from './runs';
import { sessionMemberships, sessions } from './sessions';
import { staticAnalysis } from './static-analysis';
import { training } from './training';
import { whiteboard } from './whiteboard';
import type { Context } from './context';

/** All that happens in a room beside its code and chat. Each feature has a folder of its own. */
export const interviews: Area<Context> = {
  name: 'interviews',
  needs: [problems, rooms],
  features: [
    exercises,
    runs,
    whiteboard,
    media,
    recordings,
    ai,
    sessions,
    feedback,
    reports,
    matchmaking,
    staticAnalysis,
    training,
  ],
  memberships: { session: sessionMemberships },
  seed: seedInterviews,
};

export type { Context, Services, Settings } from './context';
export { INTERVIEW_SETTINGS } from './settings';
