const SUBGRAPH_FIELDS = new Set(['Query._entities', 'Query._service', '_Service.sdl']);

/**
 * Federation adds these to a subgraph, so its author cannot annotate them. They count as public:
 * an entity that `_entities` returns is still held to the guards of its type.
 */
export function isSubgraphField(coordinate: string): boolean {
  return SUBGRAPH_FIELDS.has(coordinate);
}
