import { accounts } from '../accounts';
import type { Area } from '../area';

export const problems: Area = { name: 'problems', needs: [accounts], features: [] };
