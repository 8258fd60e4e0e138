import type { Area } from '../area';
import { rooms } from '../rooms';

/** All that happens in a room beside its code and chat. Each feature has a folder of its own. */
export const interviews: Area = {
  name: 'interviews',
  needs: [rooms],
  features: [],
};
