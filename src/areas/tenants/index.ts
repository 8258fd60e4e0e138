import { accounts } from '../accounts';
import type { Area } from '../area';
import { dashboards } from './dashboards';
import { records } from './records';
import { rules } from './rules';

export const tenants: Area = {
  name: 'tenants',
  needs: [accounts],
  features: [records, dashboards, rules],
};
