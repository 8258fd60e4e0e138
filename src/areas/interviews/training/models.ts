import type { WeaknessReason } from '../generated';
import type { Attempt } from '../reports/attempts';
import type { Figure } from '../whiteboard/entities';

export interface WeaknessEvidence {
  readonly sessionId: string;
  readonly startedAt: Date;
  readonly reasons: readonly WeaknessReason[];
  readonly attempt: Attempt;
}

export interface Weakness {
  readonly topic: string;
  readonly occurrences: number;
  readonly attemptCount: number;
  readonly evidence: readonly WeaknessEvidence[];
}

export interface LiveWhiteboardExport {
  readonly roomId: string;
  readonly figures: readonly Figure[];
}

export interface FinalWhiteboardExport {
  readonly sessionId: string;
  readonly figures: readonly Figure[];
}
