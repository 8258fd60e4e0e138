import { entitiesOf } from '../entities';
import type { Plan } from '../plan';
import { fieldsIn } from '../runtime/selections';
import type { Inspection } from './inspection';

const SUBGRAPH_FIELDS = new Set(['Query._entities', 'Query._service', '_Service.sdl']);

/**
 * Federation adds these to a subgraph, so its author cannot annotate them. They count as public:
 * an entity that `_entities` returns is still held to the guards of its type.
 */
export function isSubgraphField(coordinate: string): boolean {
  return SUBGRAPH_FIELDS.has(coordinate);
}

/** Warns of a guard whose id the subgraph does not store, but is told in a representation. */
export function checkRequiredIds(inspection: Inspection, plan: Plan): void {
  const entities = entitiesOf(inspection.schema);
  for (const { type, guards, fields } of plan.types) {
    const required = fieldsIn(entities.get(type.name)?.required ?? [], {});
    const fieldGuards = [...fields.values()].flatMap((field) => [
      ...field.guards,
      ...[...field.inputGuards.values()].flat(),
    ]);
    for (const { id, coordinate } of [...guards, ...fieldGuards]) {
      if (id?.from !== 'parent' || !required.some(({ name }) => name.value === id.keys[0]))
        continue;
      inspection.warn(
        type.astNode,
        'ID_FROM_REPRESENTATION',
        `${coordinate}: "${id.keys.join('.')}" comes in a representation, so whoever reaches this ` +
          "subgraph directly can choose it. Find the scope from the entity's key with a locator.",
      );
    }
  }
}
