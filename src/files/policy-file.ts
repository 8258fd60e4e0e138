import { compilePolicy } from '../policy/compile';
import type { PolicyDefinition } from '../policy/definition';
import { extendPolicy } from '../policy/extend';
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
