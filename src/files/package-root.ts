import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findRoot(dirname(folder));
}

// Searched for, because this file lies at another depth once it is built.
const root = findRoot(__dirname);

/** The path of a file that ships with Usher. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}
