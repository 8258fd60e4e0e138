import { table } from '../../database/table';
import type { Difficulty } from './generated';

export interface Example {
  readonly input: string;
  readonly expectedOutput: string;
  readonly explanation?: string | null;
}

/** All that `problem:view` may see. The hidden cases are kept apart, so that none leaks with it. */
export interface Problem {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly difficulty: Difficulty;
  readonly tags: string[];
  readonly examples: Example[];
  readonly testCaseCount: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export const Problems = table<Problem>('problems', {
  id: { type: 'uuid', primary: true },
  title: 'text',
  description: 'text',
  difficulty: 'text',
  tags: { type: 'text', array: true },
  examples: 'jsonb',
  testCaseCount: 'integer',
  createdAt: 'timestamptz',
  updatedAt: 'timestamptz',
});

export interface TestCase {
  readonly problemId: string;
  /** Counts from 1. */
  readonly position: number;
  readonly input: string;
  readonly expectedOutput: string;
}

export const TestCases = table<TestCase>('test_cases', {
  problemId: { type: 'uuid', primary: true },
  position: { type: 'integer', primary: true },
  input: 'text',
  expectedOutput: 'text',
});

interface Bookmark {
  readonly userId: string;
  readonly problemId: string;
}

export const Bookmarks = table<Bookmark>('problem_bookmarks', {
  userId: { type: 'uuid', primary: true },
  problemId: { type: 'uuid', primary: true },
});
