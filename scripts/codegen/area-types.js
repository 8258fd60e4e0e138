// The typescript plugin, for one area. Its output imports no code, so any file of the area may use it.
const typescript = require('@graphql-codegen/typescript');
const { areaSchema, importsOf, namespaceOf } = require('./area-schema');

function plugin(_, documents, config, { outputFile }) {
  const { schema, borrowed } = areaSchema(config.areas, outputFile);
  const scalars = { ...config.scalars };
  for (const [name, area] of borrowed) scalars[name] = `${namespaceOf(area)}.${name}`;
  const { prepend, content } = typescript.plugin(schema, documents, { ...config, scalars });
  return { prepend: [...importsOf(borrowed, 'generated'), ...prepend], content };
}

module.exports = { plugin };
