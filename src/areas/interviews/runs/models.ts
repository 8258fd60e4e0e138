export type { CaseResult, Run, Run as Submission } from './entities';
