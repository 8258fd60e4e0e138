export type { Analysis as StaticAnalysis } from './entities';
