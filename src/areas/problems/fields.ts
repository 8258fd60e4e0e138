import { z } from 'zod';
import { bytes, line, text } from '../input';

function listOf<Item extends z.ZodType>(item: Item, max: number): z.ZodArray<Item> {
  return z.array(item).max(max, `must have at most ${max} items`);
}

export const tag = line(40).transform((name) => name.toLowerCase());

const example = z.object({
  input: bytes(2 * 1024),
  expectedOutput: bytes(2 * 1024),
  explanation: text(1000).nullish(),
});

const testCase = z.object({ input: bytes(256 * 1024), expectedOutput: bytes(64 * 1024) });

export const problemFields = z.object({
  title: line(200),
  description: text(10_000),
  difficulty: z.enum(['EASY', 'MEDIUM', 'HARD']),
  tags: listOf(tag, 10).transform((tags) => [...new Set(tags)]),
  examples: listOf(example, 5),
  testCases: listOf(testCase, 50),
});
