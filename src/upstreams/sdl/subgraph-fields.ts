import type { ConstDirectiveNode, FieldDefinitionNode } from 'graphql';
import type { Problem } from '../../errors/problems';
import { isRuleDirective } from './directives';
import { isObjectNode, problemAt } from './nodes';
import { rootFieldsOf, type Sdl } from './roots';

// The library takes `_entities` and `_service` for public, since a subgraph's author cannot annotate
// them. In an upstream's file they can be, and there a client would choose all of a representation.

/** For a gateway without accounts, which needs a rule on them like on any field. */
export function checkSubgraphFields(sdl: Sdl): Problem[] {
  return withoutRule(sdl, ['_entities', '_service']).map(({ name }) => {
    const message = `Query.${name.value} has no rule. Give it a guard, or remove it from this file.`;
    return problemAt(name, 'FIELD_WITHOUT_RULE', message);
  });
}

/** For a gateway with accounts, whose files may have it without a rule, and must still start. */
export function hideOpenEntities(sdl: Sdl): Sdl {
  const hidden = withoutRule(sdl, ['_entities']);
  const definitions = sdl.document.definitions.map((node) =>
    isObjectNode(node)
      ? { ...node, fields: node.fields?.filter((f) => !hidden.includes(f)) }
      : node,
  );
  return { ...sdl, document: { ...sdl.document, definitions } };
}

function withoutRule(sdl: Sdl, names: readonly string[]): FieldDefinitionNode[] {
  const hasRule = (node: { directives?: readonly ConstDirectiveNode[] }): boolean =>
    (node.directives ?? []).some(({ name }) => isRuleDirective(name.value));
  const roots = sdl.document.definitions
    .filter(isObjectNode)
    .filter(({ name }) => sdl.roots.get(name.value) === 'Query');
  if (roots.some(hasRule)) return [];
  return rootFieldsOf(sdl, 'Query').filter(
    (field) => names.includes(field.name.value) && !hasRule(field),
  );
}
