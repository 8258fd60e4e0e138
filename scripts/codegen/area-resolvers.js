// The typescript-resolvers plugin, for one area, with its mappers taken from that area's models.ts
// files. Each type that one exports is what resolvers hold for the GraphQL type of the same name.
const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join, sep } = require('node:path');
const resolvers = require('@graphql-codegen/typescript-resolvers');
const { isCompositeType } = require('graphql');
const ts = require('typescript');
const { areaSchema, importsOf, namespaceOf } = require('./area-schema');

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

function modelsIn(folder, schema) {
  const mappers = {};
  for (const path of readdirSync(folder, { recursive: true }).sort()) {
    if (path.split(sep).at(-1) !== 'models.ts') continue;
    const specifier = `./${path.replaceAll(sep, '/').replace(/\.ts$/, '')}`;
    for (const name of exportedNames(join(folder, path))) {
      if (!schema.getType(name)) {
        throw new Error(`${path} exports ${name}, which is no GraphQL type of its area.`);
      }
      mappers[name] = `${specifier}#${name}`;
      if (schema.getType(`${name}Connection`)) {
        mappers[`${name}Connection`] = `../../database/paging#Connection<${name}Model>`;
      }
    }
  }
  return mappers;
}

async function plugin(whole, documents, config, { outputFile }) {
  const { schema, borrowed } = areaSchema(config.areas, outputFile);
  const mappers = modelsIn(dirname(outputFile), schema);
  for (const [name, area] of borrowed) {
    const isHeld = isCompositeType(whole.getType(name));
    if (isHeld) mappers[name] ??= `Awaited<${namespaceOf(area)}.ResolversTypes['${name}']>`;
  }
  const { prepend, content } = await resolvers.plugin(schema, documents, {
    ...config,
    mappers,
    strictScalars: false,
    mapperTypeSuffix: 'Model',
    contextType: './context#Context',
    namespacedImportName: 'Types',
  });
  const imports = [
    "import type * as Types from './generated';",
    ...importsOf(borrowed, 'generated-resolvers'),
  ];
  return { prepend: [...imports, ...prepend], content };
}

module.exports = { plugin };
