// The typescript-resolvers plugin, with its mappers taken from the areas' models.ts files. Each
// type that one of them exports is what resolvers hold for the GraphQL type of the same name.
const { readdirSync, readFileSync } = require('node:fs');
const { join, sep } = require('node:path');
const resolvers = require('@graphql-codegen/typescript-resolvers');
const ts = require('typescript');

const AREAS = join(__dirname, '..', 'src', 'areas');

function exportedNames(file) {
  const { statements } = ts.createSourceFile(
    file,
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .flatMap((statement) => {
      if (ts.isExportDeclaration(statement)) return statement.exportClause.elements;
      return ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Export ? [statement] : [];
    })
    .map(({ name }) => name.text);
}

function plugin(schema, documents, config) {
  const mappers = {};
  for (const path of readdirSync(AREAS, { recursive: true }).sort()) {
    if (!path.endsWith(`${sep}models.ts`)) continue;
    const specifier = `./${path.replaceAll(sep, '/').replace(/\.ts$/, '')}`;
    for (const name of exportedNames(join(AREAS, path))) {
      if (!schema.getType(name))
        throw new Error(`${path} exports ${name}, which is no GraphQL type.`);
      mappers[name] = `${specifier}#${name}`;
      if (schema.getType(`${name}Connection`)) {
        mappers[`${name}Connection`] = `../database/paging#Connection<${name}Model>`;
      }
    }
  }
  return resolvers.plugin(schema, documents, { ...config, mappers });
}

module.exports = { plugin };
