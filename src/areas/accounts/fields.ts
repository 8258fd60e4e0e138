import { z } from 'zod';
import { countCharacters, line, storable } from '../input';

/** An email address or a username as it is compared: without case, width or surrounding space. */
export function fold(identifier: string): string {
  return identifier.trim().normalize('NFKC').toLowerCase();
}

/** Without this, two names could differ by a character that nobody sees. */
const visible = z
  .string()
  .regex(/^\P{Default_Ignorable_Code_Point}*$/u, 'must not contain invisible characters');

const ADDRESS = /^[^\s@<>(),;:"\\]+@[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*(\.[\p{L}\p{M}\p{N}-]+)*$/u;

/** Measured as it is stored, because folding can make it longer. */
export const email = z
  .string()
  .transform(fold)
  .pipe(line(254))
  .pipe(visible.regex(ADDRESS, 'must be an email address'));

export const username = line(64).pipe(
  visible.regex(
    /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u,
    'may hold only letters, digits, dots, dashes and underscores, and not start with a dot or dash',
  ),
);

/** A password to check. It need not meet today's rules. */
export const givenPassword = storable
  .refine((value) => value !== '', 'must not be empty')
  .refine((value) => countCharacters(value) <= 256, 'must be at most 256 characters long');

export const newPassword = givenPassword.refine(
  (value) => countCharacters(value) >= 8,
  'must be at least 8 characters long',
);
