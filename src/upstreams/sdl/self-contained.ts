import { isTypeDefinitionNode, specifiedScalarTypes, type DocumentNode } from 'graphql';
import type { Problem } from '../../errors/problems';
import { didYouMean } from '../../errors/wording';
import { isObjectNode, problemAt, referencesIn, typesIn } from './nodes';

/**
 * A service may neither return nor extend another's types, whose resolvers and guards would then
 * trust its data. Nor may it return a root type, whose fields would reach it undecided.
 */
export function checkSelfContained(
  document: DocumentNode,
  roots: ReadonlyMap<string, string>,
): Problem[] {
  const types = typesIn(document);
  const defined = types.filter(isTypeDefinitionNode).map(({ name }) => name.value);
  const known = new Set([...defined, ...specifiedScalarTypes.map(({ name }) => name)]);
  const mentioned = types.flatMap((type) => [
    ...(roots.has(type.name.value) ? [] : [type.name]),
    ...referencesIn(type),
  ]);

  return mentioned.flatMap((name) => {
    const { value } = name;
    if (known.has(value) && !roots.has(value)) return [];
    const message = roots.has(value)
      ? `The root type ${value} cannot be returned through the gateway. Remove this use of it.`
      : `This file does not define the type "${value}". An upstream can use and extend only ` +
        `its own types.${didYouMean(value, known)}`;
    return [problemAt(name, 'INVALID_SDL', message)];
  });
}

/** The gateway's root types cannot implement a service's interface, so its guards would be lost. */
export function checkRootInterfaces(
  { definitions }: DocumentNode,
  roots: ReadonlyMap<string, string>,
): Problem[] {
  return definitions
    .filter(isObjectNode)
    .filter(({ name, interfaces = [] }) => roots.has(name.value) && interfaces.length > 0)
    .map(({ name }) => {
      const message = `The root type ${name.value} cannot implement an interface. Remove "implements".`;
      return problemAt(name, 'INVALID_SDL', message);
    });
}
