import { compilePolicy } from '../policy/compile';
import type { PolicyDefinition } from '../policy/definition';
import { readYaml } from './yaml-file';

/** @throws CheckError with the line of each mistake. */
export function readPolicyFile(file: string): PolicyDefinition {
  const { content, placeOf } = readYaml(file);
  compilePolicy(content, placeOf);
  return content ?? {};
}
