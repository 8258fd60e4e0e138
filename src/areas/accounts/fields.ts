import { z } from 'zod';
import { countCharacters, line, storable } from '../input';

/** An email address or a username as it is compared: without case, width or surrounding space. */
export function fold(identifier: string): string {
  return identifier.trim().normalize('NFKC').toLowerCase();
}

export const email = line(254)
  .transform(fold)
  .pipe(z.string().regex(/^[^\s@<>(),;:"\\]+@[\p{L}\p{M}\p{N}.-]+$/u, 'must be an email address'));

export const username = line(64).refine(
  (value) => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u.test(value),
  'may hold only letters, digits, dots, dashes and underscores, and not start with a dot or dash',
);

/** A password to check. It need not meet today's rules. */
export const givenPassword = storable
  .refine((value) => value !== '', 'must not be empty')
  .refine((value) => countCharacters(value) <= 256, 'must be at most 256 characters long');

export const newPassword = givenPassword.refine(
  (value) => countCharacters(value) >= 8,
  'must be at least 8 characters long',
);
