import type { Area } from '../area';
import { problems } from '../problems';
import { rooms } from '../rooms';
import { ai } from './ai';
import { exercises } from './exercises';
import { media } from './media';
import { recordings } from './recordings';
import { runs } from './runs';
import { sessions } from './sessions';
import { whiteboard } from './whiteboard';

/** All that happens in a room beside its code and chat. Each feature has a folder of its own. */
export const interviews: Area = {
  name: 'interviews',
  needs: [problems, rooms],
  features: [exercises, runs, whiteboard, media, recordings, ai, sessions],
};
