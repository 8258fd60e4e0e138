import { Argument, type Command } from 'commander';
import { JSON_SCHEMAS, printJsonSchema } from '../editors/json-schemas';
import { policyTool } from './policy-tool';

export function jsonSchemaCommand(): Command {
  return policyTool('json-schema', 'Print the JSON Schema of usher.yml or policy.yml, for editors.')
    .addArgument(new Argument('<name>', 'which file').choices(Object.keys(JSON_SCHEMAS)))
    .action((name: keyof typeof JSON_SCHEMAS) => console.log(printJsonSchema(name)));
}
