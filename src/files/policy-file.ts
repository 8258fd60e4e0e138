import type { Place } from '../errors/problems';
import { compilePolicy } from '../policy/compile';
import type { PolicyDefinition } from '../policy/definition';
import { extendPolicy } from '../policy/extend';
import type { Path } from '../policy/shape';
import { readYaml } from './yaml-file';

/** @throws CheckError with the line of each mistake. */
export function readPolicyFile(file: string): PolicyDefinition {
  const { content, placeOf } = readYaml(file);
  compilePolicy(content, placeOf);
  return content ?? {};
}

/** A built-in policy, with the scopes and capabilities that a file adds to it. */
export function extendPolicyFromFile(builtIn: PolicyDefinition, file: string): PolicyDefinition {
  const { content, placeOf } = readYaml(file);
  return extendPolicy(builtIn, content, placeOf);
}

/** The line of a path that the file has; with `name`, that of the name below it, if it is there. */
export function placesInPolicy(file: string): (path: Path, name?: string) => Place | undefined {
  const { content, placeOf } = readYaml(file);
  return (path, name) => {
    const value = path.reduce((parent, key) => entriesOf(parent).get(String(key)), content);
    return value === undefined ? undefined : placeOf([...path, ...(pathTo(name, value) ?? [])]);
  };
}

function pathTo(name: string | undefined, value: unknown): Path | undefined {
  if (value === name) return [];
  for (const [key, item] of entriesOf(value)) {
    const rest = pathTo(name, item);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

function entriesOf(value: unknown): Map<string, unknown> {
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : []);
}
