import { z } from 'zod';

const MAX_JSON_BYTES = 64 * 1024;

/** Any JSON value but null, kept as it was sent. */
export const json = z
  .unknown()
  .refine((value) => value !== null, 'must not be null')
  .refine(
    (value) => Buffer.byteLength(JSON.stringify(value ?? null)) <= MAX_JSON_BYTES,
    `must be at most ${MAX_JSON_BYTES} bytes as JSON`,
  );

export const jsonObject = json.refine(
  (value) => typeof value === 'object' && !Array.isArray(value),
  'must be a JSON object',
);
