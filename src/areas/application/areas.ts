import { accounts } from '../accounts';
import type { Area } from '../area';
import { interviews } from '../interviews';
import { problems } from '../problems';
import { rooms } from '../rooms';
import { tenants } from '../tenants';
import { workspaces } from '../workspaces';
import type { Context } from './context';

/** The built-in areas, each after those that it needs. */
export const AREAS: readonly Area<Context>[] = [
  accounts,
  problems,
  rooms,
  interviews,
  tenants,
  workspaces,
];

/** The named areas, with all that they need. Without names, every area. */
export function chooseAreas(names: readonly string[] | undefined): readonly Area<Context>[] {
  if (!names) return AREAS;
  const chosen = new Set([accounts, ...AREAS.filter(({ name }) => names.includes(name))]);
  // A Set's iterator also visits what is added meanwhile.
  for (const area of chosen) for (const needed of area.needs) chosen.add(needed);
  return AREAS.filter((area) => chosen.has(area));
}
