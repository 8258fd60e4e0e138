import { causeOf, decisionsOf, verdictOf } from '../../../audit/outcome';
import { countVerdicts, listEvents } from '../../../audit/reading';
import type { Resolvers } from '../generated-resolvers';
import { loadUser } from '../loaders';

export const resolvers: Resolvers = {
  Query: {
    auditEvents: (_, { filter, ...page }, { db }) => listEvents(db, page, filter),
  },
  PlatformOverview: {
    verdicts: ({ since }, _, { db }) => countVerdicts(db, since),
  },
  AuditEvent: {
    id: ({ sequence }) => sequence,
    verdict: (event) => verdictOf(event) ?? null,
    code: (event) => causeOf(event, 'code') ?? null,
    reason: (event) => causeOf(event, 'reason') ?? null,
    user: ({ userId }, _, { db }) => (userId === null ? null : loadUser(db, userId)),
    decisions: (event) => decisionsOf(event),
  },
  AuditDecision: {
    isAllowed: ({ allowed }) => allowed,
    subjectId: ({ id }) => id ?? null,
  },
};
