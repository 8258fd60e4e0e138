import { z } from 'zod';

export interface Request {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>>;
}

const ReportedError = z.object({
  message: z.string(),
  path: z.array(z.union([z.string(), z.number()])).nullish(),
  extensions: z.object({ code: z.unknown().optional() }).nullish(),
});

const Result = z
  .object({
    data: z.custom<Fields>(isFields).nullish(),
    errors: z.array(ReportedError).nullish(),
  })
  .refine(({ data, errors }) => data != null || Boolean(errors?.length));

export type Fields = Record<string, unknown>;
export type ReportedError = z.infer<typeof ReportedError>;

/** An upstream's answer, without its extensions. */
export type Result = z.infer<typeof Result>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function toResult(answer: unknown): Result {
  const { data } = Result.safeParse(answer);
  if (!data) throw new Error('Its answer is not a GraphQL result.');
  return data;
}
