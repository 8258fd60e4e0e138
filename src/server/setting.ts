import { z } from 'zod';

/** Settings by name, each with its environment variable and the type of its value. */
export type SettingsTable = Record<string, readonly [variable: string, type: z.ZodType]>;

export type ValuesOf<Table extends SettingsTable> = {
  readonly [Name in keyof Table]: z.output<Table[Name][1]>;
};

export function wholeNumber<Fallback extends number | undefined>(
  fallback: Fallback,
  min = 1,
  max = 2 ** 31 - 1,
): z.ZodType<number | Fallback> {
  const expected = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .pipe(z.number().min(min, expected).max(max, expected))
    .optional()
    .transform((value) => value ?? fallback);
}

export function toggle(fallback: boolean): z.ZodType<boolean> {
  return z.stringbool('must be "on" or "off"').default(fallback);
}

export const optionalText = z.string().optional();

export function optionalUrl(...protocols: string[]): z.ZodType<string | undefined> {
  const error = `must be a URL that starts with ${protocols.map((name) => `${name}://`).join(' or ')}`;
  return z.url({ protocol: new RegExp(`^(${protocols.join('|')})$`), error }).optional();
}
