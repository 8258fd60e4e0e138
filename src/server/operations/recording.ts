import type { GraphQLError } from 'graphql';
import type { AuditEvent } from '../../audit/events';
import { toLogFields } from '../../audit/log-fields';
import { phaseOf, type Trail } from '../../audit/trail';
import type { Runtime } from '../application';
import type { Logger } from '../logger';
import type { Settings } from '../settings';

/** What the decisions on a trail were about. An `event` is one of a running subscription. */
export type Occasion = 'read' | 'write' | 'event';

/** Puts one operation's decisions on record: in the application's store, or else in the log. */
export class Recording {
  /** What the operation's own line in the log has to say about them. */
  logFields: object | undefined;

  constructor(
    private readonly store: Runtime['record'],
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  /** `failure` is a root field's error, which may have come after its guards had passed. */
  add(trail: Trail, occasion: Occasion, failure?: GraphQLError): void {
    const event = this.eventOf(trail, occasion, failure);
    const { hasDenial } = trail;
    trail.clear();
    if (!event) return;
    if (this.store) return this.store(event);
    if (occasion === 'event') {
      const message = hasDenial ? 'A subscription was denied' : 'Items of an event were omitted';
      this.logger.info(toLogFields(event), message);
    } else this.logFields = toLogFields(event);
  }

  private eventOf(
    trail: Trail,
    occasion: Occasion,
    failure: GraphQLError | undefined,
  ): AuditEvent | undefined {
    if (trail.hasDenial) return trail.toEvent('rejected');
    // The client is not told of a dropped item, so only the record can explain a short list.
    if (trail.hasOmission && !failure) return trail.toEvent('approved');
    if (occasion === 'event') return undefined;
    // A store has an event for each mutation field already; what remains is reading their payloads.
    if (occasion === 'write' ? this.store : trail.isEmpty) return undefined;
    if (failure) {
      const { code, reason } = failure.extensions;
      return trail.toEvent(phaseOf(code), { code, reason });
    }
    const isWanted = occasion === 'write' || this.settings.auditsAllowedReads;
    return isWanted ? trail.toEvent('approved') : undefined;
  }
}
