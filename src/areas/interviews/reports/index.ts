import type { Feature } from '../../area';
import { resolvers } from './resolvers';
import type { Context } from '../context';

/** A report is computed when it is read, so late results and feedback need no upkeep. */
export const reports: Feature<Context> = { name: 'reports', resolvers };

export type { Attempt } from './attempts';
export { computeReport, loadReport } from './loaders';
export type { Report } from './models';
