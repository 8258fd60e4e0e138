import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SetupError } from '../errors/setup-error';
import { readText } from '../files/text';

const KEY_BYTES = 32;

/** Writes a random key that only its owner can read, unless the file exists. */
export function ensureDevelopmentKey(path: string): void {
  const key = randomBytes(KEY_BYTES).toString('base64url');
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${key}\n`, { flag: 'wx', mode: 0o600 });
  } catch (cause) {
    if (existsSync(path)) return;
    throw new SetupError(`The development key cannot be written: ${String(cause)}`, { cause });
  }
}

/** @throws SetupError if the file is missing, or holds too little to be a key. */
export function readDevelopmentKey(path: string): string {
  const key = readText(path).trim();
  if (key.length >= KEY_BYTES) return key;
  throw new SetupError(`${path} is too short for a key. Delete it, and "usher token" makes one.`);
}
