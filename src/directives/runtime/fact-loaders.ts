import type { Actor, Facts } from '../../policy/facts';
import type { Scope } from '../../policy/policy';
import type { EngineOptions } from '../sql-option';
import { asLocation, asMembership } from './answers';
import type { Entry } from './entry';
import { GraphLoader } from './graph-loader';
import { DEFAULT_ID, toId, type Id } from './ids';
import { Loader, type Asker } from './loader';
import { objectsFromCode, type ObjectSource } from './object-sources';
import { objectsFromSql } from './sql-objects';

/** One caller's loaders, over the batch functions in the options. Each is made when needed. */
export class FactLoaders<Context> {
  private readonly memberships = new Map<string, Loader<Context>>();
  private locators: Map<string, Loader<Context>> | undefined;

  private graph: GraphLoader | undefined;

  constructor(
    private readonly options: EngineOptions<Context>,
    private readonly actor: Actor | null,
    private readonly asker: Asker<Context>,
  ) {}

  membership(scope: string, id: string, actor: Actor, isAlone = false): Entry {
    let loader = this.memberships.get(scope);
    if (!loader) {
      const batch = this.options.memberships?.[scope];
      const source = { name: `"memberships.${scope}"`, batch, toFacts: withMembership };
      this.memberships.set(scope, (loader = new Loader(source, actor, this.asker)));
    }
    return loader.entryFor(id, isAlone);
  }

  /** The facts that take more than one look-up: behind a default id, a locator or links. */
  async find(scope: Scope, via: string | undefined, given: Id): Promise<Facts> {
    const { actor, asker, options } = this;
    const id =
      given === DEFAULT_ID
        ? toId(actor && (await options.defaults?.[scope.name]?.(actor, asker.context)))
        : given;
    if (id === undefined) return { actor };
    if (via === undefined) return this.standing(scope, id);

    const { location } = await factsOf(this.location(via, id));
    if (!location) return { actor, id };
    const { membership, relations } = await this.standing(scope, location.id);
    return { actor, id, membership, location, relations };
  }

  private standing(scope: Scope, id: string): Promise<Facts> {
    const { actor } = this;
    if (actor && scope.isFlat) return factsOf(this.membership(scope.name, id, actor));
    this.graph ??= new GraphLoader(this.objectSource(), actor);
    return this.graph.factsAbout(scope, id);
  }

  private objectSource(): ObjectSource {
    const { options, actor } = this;
    const { context } = this.asker;
    const fromCode = objectsFromCode(options, context, actor, (...of) => this.membership(...of));
    return options.sqlFacts ? objectsFromSql(options.sqlFacts, context, actor, fromCode) : fromCode;
  }

  private location(via: string, id: string): Entry {
    let loader = this.locators?.get(via);
    if (!loader) {
      const batch = this.options.locators?.[via];
      const source = { name: `"locators.${via}"`, batch, toFacts: withLocation };
      // Null only in a policy with guests, whose locators are told to expect that.
      loader = new Loader(source, this.actor as Actor, this.asker);
      (this.locators ??= new Map()).set(via, loader);
    }
    return loader.entryFor(id);
  }
}

function withMembership(answer: unknown, source: string, actor: Actor, id: string): Facts {
  return { actor, id, membership: asMembership(answer, source) };
}

function withLocation(answer: unknown, source: string, actor: Actor, id: string): Facts {
  return { actor, id, location: asLocation(answer, source) ?? undefined };
}

async function factsOf(entry: Entry): Promise<Facts> {
  await entry.pending;
  if (entry.failure) throw entry.failure;
  return entry.facts;
}
