import { readFileSync } from 'node:fs';
import { CheckError } from '../errors/problems';
import { SetupError } from '../errors/setup-error';
import { describeUnreadable } from './paths';

/** A file's text with `\n` for each line break, whether it is UTF-8 or UTF-16, with a BOM or not. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');

  // UTF-32 and binary files decode to NULs, and a code page's letters to replacement characters.
  const fault = text.search(isValid(bytes, encoding) ? /\0/ : /[\0\uFFFD]/);
  if (fault === -1) return text;
  const cause =
    text.includes('\0') || encoding !== 'utf-8'
      ? 'This file is not text in UTF-8 or UTF-16.'
      : 'This line has a character in a legacy code page, such as Windows-1252.';
  const place = { file, line: text.slice(0, fault).split('\n').length };
  const message = `${cause} Save the file as UTF-8.`;
  throw new CheckError([{ severity: 'error', code: 'INVALID_ENCODING', message, place }]);
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    const fault = describeUnreadable(file, 'file') ?? `${file} cannot be read: ${String(cause)}`;
    throw new SetupError(fault, { cause });
  }
}

function isValid(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // YAML and GraphQL start with an ASCII character, of which UTF-16 leaves one byte zero.
  if (first === 0) return 'utf-16be';
  return second === 0 ? 'utf-16le' : 'utf-8';
}
