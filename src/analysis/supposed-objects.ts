import type { GraphNode } from '../policy/evaluator';
import type { Scope } from '../policy/policy';

/** An object as a question states it, with the roles that the caller's membership gives there. */
export interface SupposedObject {
  /** Names it in the chain. Objects of one scope with the same id are one object. */
  readonly id?: string;
  readonly roles?: readonly string[];
  readonly flags?: readonly string[];
  readonly links?: Readonly<Record<string, readonly SupposedObject[]>>;
}

interface Node extends GraphNode {
  readonly roles: string[];
  readonly flags: string[];
  readonly links: Map<string, Node[]>;
}

/** What the loaders would give for such an object. Those without an id are numbered. */
export function graphOf(rootScope: Scope, root: SupposedObject): GraphNode {
  const nodes = new Map<string, Node>();
  function add(scope: Scope, object: SupposedObject): Node {
    const { id = `#${nodes.size + 1}`, roles = [], flags = [], links = {} } = object;
    const key = `${scope.name} ${id}`;
    const node = nodes.get(key) ?? blankNode(scope, id);
    nodes.set(key, node);
    node.roles.push(...roles);
    node.flags.push(...flags);
    for (const [name, objects] of Object.entries(links)) {
      const target = scope.links.get(name);
      const added = target ? objects.map((linked) => add(target, linked)) : [];
      node.links.set(name, [...(node.links.get(name) ?? []), ...added]);
    }
    return node;
  }
  return add(rootScope, root);
}

function blankNode(scope: Scope, id: string): Node {
  return { scope, id, exists: true, roles: [], flags: [], links: new Map() };
}
