// The problems have no settings or services of their own.
export type { Context } from '../accounts';
