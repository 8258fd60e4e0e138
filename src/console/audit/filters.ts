import { useSearchParams } from 'wouter';
import type { AuditVerdict } from '../generated';

export interface Filters {
  /** A name, or an id. */
  readonly user?: string;
  readonly subject?: string;
  readonly scope?: string;
  readonly verdict?: AuditVerdict;
}

export const VERDICTS = {
  APPROVED: { word: 'Allowed', tone: 'good' },
  REJECTED: { word: 'Refused', tone: 'bad' },
  FAILED: { word: 'Failed', tone: 'warn' },
} as const;

export function verdictIn(text: string | undefined): AuditVerdict | undefined {
  const verdicts = ['APPROVED', 'REJECTED', 'FAILED'] as const;
  return verdicts.find((verdict) => verdict === text?.toUpperCase());
}

/** The filters live in the address, so that a finding can be linked to and Back undoes a step. */
export function useFilters(): [Filters, (next: Filters) => void] {
  const [parameters, setParameters] = useSearchParams();
  const read = (name: keyof Filters): string | undefined =>
    parameters.get(name)?.trim() || undefined;
  const filters = {
    user: read('user'),
    subject: read('subject'),
    scope: read('scope'),
    verdict: verdictIn(read('verdict')),
  };
  const set = (next: Filters): void =>
    setParameters(
      Object.entries<string | undefined>({ ...next }).flatMap(([name, value]) =>
        value ? [[name, value]] : [],
      ),
    );
  return [filters, set];
}
