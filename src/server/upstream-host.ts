import type { Context } from '../areas/context';
import { appendEvents } from '../audit/events';
import type { Host } from '../upstreams/fields/delegation';
import type { Logger } from './logger';
import { actorOrNobody, upstreamCallers } from './upstream-callers';

/** Wires the calls to upstreams to the signing key, the audit trail and the log. */
export function createUpstreamHost(logger: Logger): Host<Context> {
  return {
    sign: upstreamCallers.sign,
    async beforeMutation(context) {
      const { db, trail } = context;
      // A public mutation has met no guard that would have named its caller.
      const actor = trail.isEmpty ? await actorOrNobody(context) : null;
      if (actor) trail.by(actor.id);
      await appendEvents(db, [trail.toEvent('approved')]);
    },
    onError: (err, upstream) => logger.error({ err, upstream }, 'An upstream failed'),
  };
}
