import { z } from 'zod';
import type { AuditEvent } from './events';
import type { Phase } from './trail';

// An area may store events with other data, so what has not the shape that a Trail gives is left out.

const VERDICTS: readonly Uppercase<Phase>[] = ['APPROVED', 'REJECTED', 'FAILED'];

const Decision = z.object({
  field: z.string().nullish(),
  guard: z.string().nullish(),
  allowed: z.boolean(),
  code: z.string().nullish(),
  reason: z.string(),
  scope: z.string().nullish(),
  capability: z.string().nullish(),
  id: z.string().nullish(),
});

export type StoredDecision = z.output<typeof Decision>;

const Decisions = z.array(Decision);

/** The fast path has no `approved` event: its `validated` carries the decision. */
export function verdictOf({ type, data }: AuditEvent): Uppercase<Phase> | undefined {
  const [, , phase] = type.split('.');
  if (phase === 'validated' && data.path === 'fast') return 'APPROVED';
  return VERDICTS.find((verdict) => verdict.toLowerCase() === phase);
}

export function decisionsOf({ data }: AuditEvent): StoredDecision[] {
  return Decisions.safeParse(data.decisions).data ?? [];
}

/** Why an event was refused or failed: by the error of a write, or the first denial of a read. */
export function causeOf(event: AuditEvent, part: 'code' | 'reason'): string | null | undefined {
  const stated = event.data[part];
  if (typeof stated === 'string') return stated;
  return decisionsOf(event).find(({ allowed }) => !allowed)?.[part];
}
