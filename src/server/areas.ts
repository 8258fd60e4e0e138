import { accounts } from '../areas/accounts';
import type { Area } from '../areas/area';
import { interviews } from '../areas/interviews';
import { problems } from '../areas/problems';
import { rooms } from '../areas/rooms';
import { tenants } from '../areas/tenants';
import { workspaces } from '../areas/workspaces';

/** The built-in areas, each after those that it needs. */
export const AREAS: readonly Area[] = [accounts, problems, rooms, interviews, tenants, workspaces];
