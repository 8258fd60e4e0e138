import type { Command } from 'commander';
import { vocabularyOf } from '../analysis/model';
import { print } from './output';
import { exitBy, policyTool } from './policy-tool';
import { loadPolicy, withPolicyOptions, withRenameOption, type SourceOptions } from './sources';

export function directivesCommand(): Command {
  const description = "Print the SDL of a policy's directives, for editors and code generators.";
  return withRenameOption(withPolicyOptions(policyTool('directives', description))).action(
    exitBy(printDirectives),
  );
}

function printDirectives(options: SourceOptions): boolean {
  const { typeDefs } = vocabularyOf(loadPolicy(options), {
    directives: options.rename,
    documents: [],
  });
  print(options, { typeDefs }, typeDefs.trimEnd());
  return true;
}
