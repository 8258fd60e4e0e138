import type { GraphQLResolveInfo } from 'graphql';
import { UsherError } from '../../../errors/usher-error';
import { authorize } from '../../context';
import { badInput } from '../../input';
import type { Context } from '../context';
import type { ReportDimension } from '../generated';
import { loadReport, type Report } from '../reports';

const [FEWEST, MOST] = [2, 10];
const DIMENSIONS = ['overall', 'correctness', 'speed', 'independence', 'feedback'] as const;

export async function compareReports(
  context: Context,
  sessionIds: readonly string[],
  info: GraphQLResolveInfo,
): Promise<{ reports: Report[]; dimensions: ReportDimension[] }> {
  const { length } = sessionIds;
  if (length < FEWEST || length > MOST) {
    throw badInput('sessionIds', `must name ${FEWEST} to ${MOST} sessions, not ${length}`);
  }
  if (new Set(sessionIds.map((id) => id.toLowerCase())).size < length) {
    throw badInput('sessionIds', 'must not name a session twice');
  }

  // The dimensions show each report's scores, and no directive reaches the ids in a list.
  const guard = { scope: 'session', override: 'report:view-any', info };
  await Promise.all(sessionIds.map((id) => authorize(context, 'report:view', { ...guard, id })));

  const reports = await Promise.all(sessionIds.map((id) => requireReport(context, id)));
  const valuesOf = (name: (typeof DIMENSIONS)[number]): (number | null)[] =>
    reports.map(({ scores }) => scores[name]);
  return { reports, dimensions: DIMENSIONS.map((name) => ({ name, values: valuesOf(name) })) };
}

async function requireReport({ db }: Context, sessionId: string): Promise<Report> {
  const report = await loadReport(db, sessionId);
  if (report) return report;
  const message = 'One of these is no session that has ended, so it has no report.';
  throw new UsherError('CONFLICT', 'NO_REPORT', message, { sessionId });
}
