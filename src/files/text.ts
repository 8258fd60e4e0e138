import { readFileSync } from 'node:fs';
import { SetupError } from '../errors/setup-error';

/** A text file's content, whether it was saved as UTF-8 or UTF-16, with or without a BOM. */
export function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    throw new SetupError(`${file}: cannot be read: ${String(cause)}`, { cause });
  }
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SetupError(`${file}: is neither UTF-8 nor UTF-16. Save it as UTF-8.`, { cause });
  }
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
