import type { Command } from 'commander';
import { capabilitiesOf, printCapabilityTypes } from '../editors/capability-types';
import { print } from './output';
import { exitBy, policyTool } from './policy-tool';
import { loadPolicy, withPolicyOptions, type SourceOptions } from './sources';

export function typesCommand(): Command {
  const command = policyTool('types', "Print TypeScript unions of a policy's capabilities.");
  return withPolicyOptions(command).action(exitBy(printTypes));
}

function printTypes(options: SourceOptions): boolean {
  const capabilities = capabilitiesOf(loadPolicy(options));
  print(options, { capabilities }, printCapabilityTypes(capabilities));
  return true;
}
