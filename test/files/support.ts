import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'usher-files-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Writes files into a new folder, and gives the path of the first. */
export function save(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, Object.keys(files)[0]);
}

/** The lines of the message that reading the first file fails with, without the folder's path. */
export function mistakesIn(
  files: Record<string, string | Buffer>,
  read: (file: string) => unknown,
) {
  const file = save(files);
  try {
    read(file);
  } catch (error) {
    return error.message.replaceAll(dirname(file) + sep, '').split('\n');
  }
  return [];
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** For `test.each`: the ways in which editors and shells save the same text. */
export const WAYS_TO_SAVE: [string, (text: string) => string | Buffer][] = [
  ['with a BOM', (text) => `\uFEFF${text}`],
  ['with two BOMs', (text) => `\uFEFF\uFEFF${text}`],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with CR', (text) => text.replaceAll('\n', '\r')],
  ['as UTF-16LE with a BOM and CRLF', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16BE with a BOM', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['as UTF-16LE without a BOM', utf16],
  ['as UTF-16BE without a BOM', (text) => utf16(text).swap16()],
  ['without a last line break', (text) => text.trimEnd()],
  ['with comments', (text) => `${text.replace('\n', ' # première\n')}# 終\n`],
];
