// Copies the tenant scope of schema/policy.yml into a module, so that the library can answer for it
// without reading a file.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const prettier = require('prettier');
const { parse } = require('yaml');

async function plugin(schema, documents, config, { outputFile }) {
  const { scopes } = parse(
    readFileSync(join(__dirname, '..', '..', 'schema', 'policy.yml'), 'utf8'),
  );
  const source = `// Generated from schema/policy.yml by \`npm run codegen\`.
    export const TENANT_POLICY = ${JSON.stringify({ scopes: { tenant: scopes.tenant } })} as const;`;
  const options = await prettier.resolveConfig(outputFile);
  return prettier.format(source, { ...options, parser: 'typescript' });
}

module.exports = { plugin };
