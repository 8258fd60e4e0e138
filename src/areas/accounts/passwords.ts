import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

/** argon2id with 19 MiB and two passes, which are the library's defaults. */
export function hashPassword(password: string): Promise<string> {
  // Keyboards differ in whether they send "é" as one code point or two.
  return hash(password.normalize('NFC'));
}

let decoy: Promise<string> | undefined;

/** Takes as long without a hash, so that timing does not tell which accounts exist. */
export async function isPassword(password: string, stored: string | undefined): Promise<boolean> {
  return verify(stored ?? (await (decoy ??= hash(randomUUID()))), password.normalize('NFC'));
}
