import { table } from '../../../database/table';
import type { StaticAnalysisFailure, StaticAnalysisStatus } from '../generated';
import type { AnalysedLanguage, Finding } from './analyser/protocol';

export interface Analysis {
  readonly id: string;
  readonly roomId: string;
  /** Counts from 1 in each room. */
  readonly position: number;
  /** Each change puts it above those of the room's other analyses. */
  readonly revision: number;
  readonly authorId: string;
  readonly language: AnalysedLanguage;
  /** Kept only until it has been analysed. */
  readonly code: string | null;
  readonly codeVersion: number;
  readonly status: StaticAnalysisStatus;
  readonly failure: StaticAnalysisFailure | null;
  readonly findings: Finding[];
  readonly findingCount: number;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

export const Analyses = table<Analysis>('static_analyses', {
  id: { type: 'uuid', primary: true },
  roomId: 'uuid',
  position: 'integer',
  revision: 'integer',
  authorId: 'uuid',
  language: 'text',
  code: { type: 'text', nullable: true },
  codeVersion: 'integer',
  status: 'text',
  failure: { type: 'text', nullable: true },
  findings: 'jsonb',
  findingCount: 'integer',
  createdAt: 'timestamptz',
  finishedAt: { type: 'timestamptz', nullable: true },
});
