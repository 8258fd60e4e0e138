import { accessSync, constants, statSync } from 'node:fs';

/** Why a path cannot be read as a file or as a folder; undefined if it can. */
export function describeUnreadable(path: string, expected: 'file' | 'folder'): string | undefined {
  try {
    const found = statSync(path).isDirectory() ? 'folder' : 'file';
    if (found !== expected) return `${path} is a ${found}, but a ${expected} is expected.`;
    accessSync(path, constants.R_OK);
    return undefined;
  } catch (error) {
    const code = typeof error === 'object' && error && 'code' in error ? error.code : error;
    if (code === 'ENOENT' || code === 'ENOTDIR') return `There is no ${expected} ${path}.`;
    return `${path} cannot be read: ${code === 'EACCES' ? 'permission is denied' : String(code)}.`;
  }
}
