import type { Place } from '../../errors/problems';

/** One field about which there is advice. */
export interface Finding {
  /** `Type.field` */
  readonly field: string;
  /** What is wrong with it, to follow its name. */
  readonly fault: string;
  readonly place?: Place;
}

/** Findings that share a cause and a remedy. */
export interface Advice {
  readonly code: string;
  /** What is wrong with them all, to follow their number. */
  readonly summary: string;
  readonly remedy: string;
  readonly findings: readonly Finding[];
}
