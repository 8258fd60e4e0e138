import { z } from 'zod';
import { ExactNumber } from '../../json';

export interface Request {
  readonly query: string;
  readonly operationName?: string;
  readonly variables?: Readonly<Record<string, unknown>>;
}

const ReportedError = z.looseObject({
  message: z.string(),
  path: z.array(z.union([z.string(), z.number()])).nullish(),
  extensions: z.custom<Fields>(isFields).nullish(),
});

const Body = z
  .object({
    data: z.custom<Fields>(isFields).nullish(),
    errors: z.array(ReportedError).nullish(),
  })
  .refine(({ data, errors }) => data != null || Boolean(errors?.length));

export type Fields = Record<string, unknown>;
export type ReportedError = z.infer<typeof ReportedError>;

/** An upstream's answer, without its extensions. */
export interface Result {
  /** Undefined if it refused the request as a whole. */
  readonly data: Fields | null | undefined;
  readonly errors: readonly ReportedError[];
  readonly status: number;
}

export function isFields(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof ExactNumber);
}

export function toResult(body: unknown, status: number): Result | undefined {
  const { data: parsed } = Body.safeParse(body);
  return parsed && { data: parsed.data, errors: parsed.errors ?? [], status };
}
