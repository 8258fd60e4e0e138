import { z } from 'zod';
import { line, storable, text } from '../input';

function kilobytes(max: number): z.ZodString {
  const fits = (value: string): boolean => Buffer.byteLength(value) <= max * 1024;
  return storable.refine(fits, `must be at most ${max} KB long`);
}

function listOf<Item extends z.ZodType>(item: Item, max: number): z.ZodArray<Item> {
  return z.array(item).max(max, `must have at most ${max} items`);
}

export const tag = line(40).transform((name) => name.toLowerCase());

const example = z.object({
  input: kilobytes(2),
  expectedOutput: kilobytes(2),
  explanation: text(1000).nullish(),
});

const testCase = z.object({ input: kilobytes(256), expectedOutput: kilobytes(64) });

export const problemFields = z.object({
  title: line(200),
  description: text(10_000),
  difficulty: z.enum(['EASY', 'MEDIUM', 'HARD']),
  tags: listOf(tag, 10).transform((tags) => [...new Set(tags)]),
  examples: listOf(example, 5),
  testCases: listOf(testCase, 50),
});
