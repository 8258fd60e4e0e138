// One area's part of the schema, so that no type is generated twice. Another area's type stands in
// it as a scalar or, where this area extends it, with only the fields that this area adds.
const { readFileSync } = require('node:fs');
const { basename, dirname, join } = require('node:path');
const {
  buildASTSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
  visit,
} = require('graphql');

const ROOTS = ['Query', 'Mutation', 'Subscription'];

function definitionsIn(names) {
  const read = (name) =>
    readFileSync(join(__dirname, '..', '..', 'schema', `${name}.graphql`), 'utf8');
  return names.flatMap((name) => parse(read(name)).definitions);
}

function namesOf(definitions) {
  return new Set(definitions.map(({ name }) => name.value));
}

/** The area is the folder of `outputFile`. `borrowed` gives the area of each type that is not its own. */
function areaSchema(areas, outputFile) {
  const area = basename(dirname(outputFile));
  const base = definitionsIn(['base']).filter(isTypeDefinitionNode);
  const own = [...base, ...definitionsIn(areas[area])];
  const defined = namesOf(own.filter(isTypeDefinitionNode));
  const mentioned = namesOf(own.filter(isTypeExtensionNode));
  for (const node of own) visit(node, { NamedType: ({ name }) => void mentioned.add(name.value) });

  const borrowed = new Map(
    Object.entries(areas)
      .filter(([other]) => other !== area)
      .flatMap(([other, files]) =>
        [...namesOf(definitionsIn(files).filter(isTypeDefinitionNode))]
          .filter((name) => mentioned.has(name) && !ROOTS.includes(name))
          .map((name) => [name, other]),
      ),
  );

  const definitions = own.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node;
    defined.add(node.name.value);
    return { ...node, kind: node.kind.replace('Extension', 'Definition') };
  });
  const scalars = [...borrowed.keys()].filter((name) => !defined.has(name));
  definitions.push(...scalars.flatMap((name) => parse(`scalar ${name}`).definitions));
  const schema = buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValidSDL: true });
  return { schema, borrowed };
}

/** The name under which a generated file imports another area's. */
function namespaceOf(area) {
  return `${area}Area`;
}

function importsOf(borrowed, file) {
  return [...new Set(borrowed.values())].map(
    (area) => `import type * as ${namespaceOf(area)} from '../${area}/${file}';`,
  );
}

module.exports = { areaSchema, importsOf, namespaceOf };
