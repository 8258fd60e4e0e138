import { CheckError, formatProblem, type Problem } from '../errors/problems';
import type { Upstream } from '../upstreams/upstream';
import { checkReachable } from '../upstreams/calls/reachability';
import type { Logger } from './logger';

export interface Upstreams {
  readonly upstreams: readonly Upstream[];
  readonly facts: { verify(asksAlways: boolean): Promise<Problem[]>; close(): Promise<void> };
}

/** Closes the connections to the services, and to the database of facts. */
export function closeUpstreams({ upstreams, facts }: Upstreams): Promise<unknown> {
  return Promise.all([...upstreams.map(({ service }) => service.close()), facts.close()]);
}

/**
 * What only the services can tell. One that is away stops nothing, since it may start later.
 *
 * @throws CheckError with the line of each query that does not fit its service.
 */
export async function checkUpstreams(
  { upstreams, facts }: Upstreams,
  logger: Logger,
): Promise<void> {
  const found = await Promise.all([...upstreams.map(checkReachable), facts.verify(true)]);
  const problems = found.flatMap((problem) => problem ?? []);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new CheckError(errors);
  for (const warning of problems) logger.warn(formatProblem(warning));
}
