import { configJsonSchema } from './config-json-schema';
import { policyJsonSchema } from './policy-json-schema';

/** By the name of the YAML file that each describes. */
export const JSON_SCHEMAS = { usher: configJsonSchema, policy: policyJsonSchema };

/** The text of `schema/<name>.schema.json`. Draft 7 is the newest that most editors know in full. */
export function printJsonSchema(name: keyof typeof JSON_SCHEMAS): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: `Printed by "usher json-schema ${name}".`,
    ...JSON_SCHEMAS[name](),
    // As `readYaml` has it: a file may be empty, and may keep its anchors under `x-…` keys.
    type: ['object', 'null'],
    patternProperties: { '^x-': { description: 'A place for YAML anchors. Usher ignores it.' } },
  };
  return JSON.stringify(schema, null, 2);
}
