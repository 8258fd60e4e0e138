import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { packagePath } from '../files/package-root';

export interface JsonSchemaLink {
  /** The first line of the YAML file. */
  readonly comment: string;
  /** What must be written for that line to resolve, as paths with their text. */
  readonly copies: readonly (readonly [string, string])[];
}

/**
 * Points to the project's own installation, which follows upgrades. A path into npx's cache or a
 * global folder would work on one machine only, so without one the JSON Schema is copied.
 */
export function linkJsonSchema(dir: string, name: 'usher' | 'policy'): JsonSchemaLink {
  const file = `${name}.schema.json`;
  const installed = findInstalled(resolve(dir), file);
  const path = installed ? relative(dir, installed).replaceAll(sep, '/') : file;
  const comment = `# yaml-language-server: $schema=${path.startsWith('../') ? '' : './'}${path}\n`;
  if (installed) return { comment, copies: [] };

  const [copy, text] = [join(dir, file), readFileSync(packagePath('schema', file), 'utf8')];
  const isThere = existsSync(copy) && readFileSync(copy, 'utf8') === text;
  return { comment, copies: isThere ? [] : [[copy, text]] };
}

function findInstalled(folder: string, file: string): string | undefined {
  const path = join(folder, 'node_modules', 'graphql-usher', 'schema', file);
  if (existsSync(path)) return path;
  // What lies above a repository is not on a colleague's machine.
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? undefined : findInstalled(dirname(folder), file);
}
