import { isTypeDefinitionNode, specifiedScalarTypes } from 'graphql';
import type { Problem } from '../../errors/problems';
import { didYouMean } from '../../errors/wording';
import { isUsherDirective } from './directives';
import { isObjectNode, problemAt, referencesIn, typesIn } from './nodes';
import type { Sdl } from './roots';

/** A service may neither return nor extend another's types, whose guards would then trust its data. */
export function checkSelfContained({ document, roots }: Sdl): Problem[] {
  const types = typesIn(document);
  const defined = types
    .filter((type) => isTypeDefinitionNode(type) || roots.has(type.name.value))
    .map(({ name }) => name.value);
  const known = new Set([...defined, ...specifiedScalarTypes.map(({ name }) => name)]);

  return types
    .flatMap((type) => [type.name, ...referencesIn(type)])
    .filter(({ value }) => !known.has(value))
    .map((name) => {
      const message =
        `This file does not define the type "${name.value}". An upstream can use and extend only ` +
        `its own types.${didYouMean(name.value, known)}`;
      return problemAt(name, 'INVALID_SDL', message);
    });
}

/**
 * Where root types are shared, they also have the fields of others. Those can be read under a field
 * that returns the query root, but not written; and an interface's rule must not reach them.
 */
export function checkSharedRoots({ document, roots }: Sdl): Problem[] {
  const types = typesIn(document);
  const isWritten = (name: string): boolean => (roots.get(name) ?? 'Query') !== 'Query';
  const hasRule = (name: string): boolean =>
    types
      .flatMap((type) => (type.name.value === name ? (type.directives ?? []) : []))
      .some(({ name: { value } }) => isUsherDirective(value) && value !== 'public');
  const ALONE = 'with "accounts: false" and no other upstream';

  const returned = types
    .flatMap(referencesIn)
    .filter(({ value }) => isWritten(value))
    .map((name) => {
      const message = `The root type ${name.value} can be returned only ${ALONE}. Remove this use of it.`;
      return problemAt(name, 'INVALID_SDL', message);
    });
  const implementing = types
    .filter(isObjectNode)
    .filter(({ name }) => roots.has(name.value))
    .flatMap(({ name, interfaces = [] }) =>
      interfaces.flatMap(({ name: { value } }) => {
        if (!isWritten(name.value) && !hasRule(value)) return [];
        const advice = isWritten(name.value)
          ? 'Remove "implements".'
          : `Move the guard of ${value} to its other types.`;
        const message = `The root type ${name.value} cannot implement ${value}, except ${ALONE}. ${advice}`;
        return [problemAt(name, 'INVALID_SDL', message)];
      }),
    );
  return [...returned, ...implementing];
}
