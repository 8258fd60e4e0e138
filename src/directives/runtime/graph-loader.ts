import DataLoader from 'dataloader';
import { UsherError } from '../../errors/usher-error';
import type { Evaluator, GraphNode } from '../../policy/evaluator';
import { listRoles, type Actor, type Facts, type Membership } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import { evaluatorFor } from '../../policy/standing';
import type { LoadedObject, ObjectSource } from './object-sources';

/** The most links that one decision follows in a row, and the most objects that it rests on. */
export const MAX_DEPTH = 100;
export const MAX_OBJECTS = 10_000;

class Node implements GraphNode {
  exists = false;
  roles: readonly string[] = [];
  flags: readonly string[] = [];
  readonly links = new Map<string, Node[]>();
  membership: Membership | null = null;
  failure: Error | undefined;
  isLoaded = false;
  /** It never rejects. */
  loading: Promise<void> | undefined;

  constructor(
    readonly scope: Scope,
    readonly id: string,
  ) {}
}

/** One decision's way outwards from its object, a level of links at a time. */
interface Search {
  readonly root: Node;
  readonly reached: Set<Node>;
  level: Node[];
  depth: number;
  failure?: Error;
}

/** Loads the objects that one caller's decisions rest on: each once, and a batch for each level. */
export class GraphLoader {
  private readonly nodes = new Map<Scope, Map<string, Node>>();
  private readonly evaluator: Evaluator;
  private readonly searches = new DataLoader<Node, Search>((roots) => this.search(roots));

  constructor(
    private readonly source: ObjectSource,
    private readonly actor: Actor | null,
  ) {
    this.evaluator = evaluatorFor(actor);
  }

  /** It rejects if any of those objects fails to load: a missing block is not the lack of one. */
  async factsAbout(scope: Scope, id: string): Promise<Facts> {
    const { actor, evaluator } = this;
    const { root: node, reached, failure } = await this.searches.load(this.node(scope, id));
    if (failure) throw failure;
    return { actor, id, membership: node.membership, relations: { node, evaluator, reached } };
  }

  /** The searches of a batch keep in step, so that the number of calls depends on depth alone. */
  private async search(roots: readonly Node[]): Promise<Search[]> {
    const all = roots.map((root) => ({ root, reached: new Set([root]), level: [root], depth: 0 }));
    for (let running: Search[] = all; running.length > 0;) {
      await this.load(new Set(running.flatMap(({ level }) => level)));
      running = running.filter(advance);
    }
    return all;
  }

  private async load(wanted: ReadonlySet<Node>): Promise<void> {
    const missing = new Map<Scope, Node[]>();
    for (const node of wanted) {
      if (node.isLoaded || node.loading) continue;
      if (!missing.get(node.scope)?.push(node)) missing.set(node.scope, [node]);
    }
    for (const [scope, nodes] of missing) {
      const loading = this.fetch(scope, nodes);
      for (const node of nodes) node.loading = loading;
    }
    await Promise.all(new Set([...wanted].flatMap(({ loading }) => loading ?? [])));
  }

  private async fetch(scope: Scope, nodes: readonly Node[]): Promise<void> {
    let failure: unknown = new Error(`An object of the scope "${scope.name}" was not loaded.`);
    try {
      const ids = nodes.map(({ id }) => id);
      for (const loaded of await this.source(scope, ids)) this.fill(loaded);
    } catch (error) {
      failure = error;
    }
    const error = failure instanceof Error ? failure : new Error(String(failure));
    for (const { id } of nodes) this.fill({ scope, id, failure: error });
  }

  /** The first answer about an object stands, so that one execution has one set of facts. */
  private fill(loaded: LoadedObject): void {
    const node = this.node(loaded.scope, loaded.id);
    if (node.isLoaded) return;
    node.isLoaded = true;
    if ('failure' in loaded) node.failure = loaded.failure;
    if ('failure' in loaded || !loaded.object) return;

    node.exists = true;
    node.membership = loaded.membership;
    node.roles = listRoles(loaded.membership?.role);
    node.flags = loaded.object.flags;
    for (const [name, target] of node.scope.links) {
      const ids = loaded.object.links.get(name) ?? [];
      node.links.set(
        name,
        ids.map((id) => this.node(target, id)),
      );
    }
  }

  private node(scope: Scope, id: string): Node {
    let byId = this.nodes.get(scope);
    if (!byId) this.nodes.set(scope, (byId = new Map<string, Node>()));
    let node = byId.get(id);
    if (!node) byId.set(id, (node = new Node(scope, id)));
    return node;
  }
}

/** Moves on from a level that has loaded, and says whether there is another. */
function advance(search: Search): boolean {
  const { root, reached, level } = search;
  search.level = [];
  for (const node of level) {
    search.failure ??= node.failure;
    const followed = root.scope.reach.get(node.scope);
    for (const [link, targets] of node.links) {
      if (!followed?.has(link)) continue;
      for (const target of targets) {
        if (!reached.has(target) && reached.add(target)) search.level.push(target);
      }
    }
  }
  if (search.level.length === 0) return false;
  if (++search.depth > MAX_DEPTH) search.failure ??= tooLarge(`${MAX_DEPTH} links in a row`);
  if (reached.size > MAX_OBJECTS) search.failure ??= tooLarge(`${MAX_OBJECTS} objects`);
  return !search.failure;
}

function tooLarge(limit: string): UsherError {
  const message = `Your permissions could not be checked: they rest on more than ${limit}.`;
  return new UsherError('SERVICE_UNAVAILABLE', 'FACTS_UNAVAILABLE', message);
}
