import { table } from '../../../database/table';
import type {
  CaseDetails,
  Language,
  RunFailure,
  RunOutput,
  RunStatus,
  Verdict,
} from '../generated';

/** A run, or a submission: the two are queued, limited, listed and followed alike. */
export interface Run {
  readonly id: string;
  readonly roomId: string;
  readonly kind: 'RUN' | 'SUBMISSION';
  /** Counts from 1, without gaps, among the room's rows of this kind. */
  readonly position: number;
  /** Each change puts it above those of the room's other rows of this kind. */
  readonly revision: number;
  readonly authorId: string;
  readonly language: Language;
  readonly problemId: string | null;
  readonly status: RunStatus;
  readonly verdict: Verdict | null;
  readonly failure: RunFailure | null;
  readonly passed: number | null;
  readonly total: number | null;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

export const Runs = table<Run>('runs', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  kind: 'text',
  position: 'integer',
  revision: 'integer',
  authorId: 'uuid',
  language: 'text',
  problemId: { type: 'uuid', nullable: true },
  status: 'text',
  verdict: { type: 'text', nullable: true },
  failure: { type: 'text', nullable: true },
  passed: { type: 'integer', nullable: true },
  total: { type: 'integer', nullable: true },
  createdAt: 'timestamptz',
  finishedAt: { type: 'timestamptz', nullable: true },
});

/** What is too large to load with each item of a list. */
export interface RunText {
  readonly runId: string;
  readonly code: string;
  readonly stdin: string;
  readonly output: RunOutput | null;
  readonly compilerOutput: string | null;
}

export const RunTexts = table<RunText>('run_texts', {
  runId: { type: 'uuid', primary: true },
  code: 'text',
  stdin: 'text',
  output: { type: 'jsonb', nullable: true },
  compilerOutput: { type: 'text', nullable: true },
});

export interface StoredCaseResult {
  readonly runId: string;
  readonly position: number;
  readonly isHidden: boolean;
  readonly verdict: Verdict;
  readonly details: CaseDetails | null;
}

/** What every participant may know of a case. */
export type CaseResult = Omit<StoredCaseResult, 'details'>;

export const CaseResults = table<StoredCaseResult>('case_results', {
  runId: { type: 'uuid', primary: true },
  position: { type: 'integer', primary: true },
  isHidden: 'boolean',
  verdict: 'text',
  details: { type: 'jsonb', nullable: true },
});
