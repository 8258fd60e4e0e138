export type { Report } from './loaders';
