import type { Actor, Facts } from '../../policy/facts';
import type { AuthorizerOptions } from '../options';
import { asLocation, asMembership } from './answers';
import type { Entry } from './entry';
import { DEFAULT_ID, toId, type Id } from './ids';
import { Loader, type Asker, type Source } from './loader';

/** One caller's loaders, over the batch functions in the options. Each is made when needed. */
export class FactLoaders<Context> {
  private readonly memberships = new Map<string, Loader<Context>>();
  private locators: Map<string, Loader<Context>> | undefined;

  constructor(
    private readonly options: AuthorizerOptions<Context>,
    private readonly actor: Actor,
    private readonly asker: Asker<Context>,
  ) {}

  membership(scope: string, id: string): Entry {
    let loader = this.memberships.get(scope);
    if (!loader) {
      const batch = this.options.memberships?.[scope];
      loader = this.loaderOver({ name: `"memberships.${scope}"`, batch, toFacts: withMembership });
      this.memberships.set(scope, loader);
    }
    return loader.entryFor(id);
  }

  /** The facts where the scope's id must be found first, as a default or by a locator. */
  async find(scope: string, via: string | undefined, given: Id): Promise<Facts> {
    const { actor, asker, options } = this;
    const id =
      given === DEFAULT_ID ? toId(await options.defaults?.[scope]?.(actor, asker.context)) : given;
    if (id === undefined) return { actor };
    if (via === undefined) return factsOf(this.membership(scope, id));

    const { location } = await factsOf(this.location(via, id));
    if (!location) return { actor, id };
    const { membership } = await factsOf(this.membership(scope, location.id));
    return { actor, id, membership, location };
  }

  private location(via: string, id: string): Entry {
    let loader = this.locators?.get(via);
    if (!loader) {
      const batch = this.options.locators?.[via];
      loader = this.loaderOver({ name: `"locators.${via}"`, batch, toFacts: withLocation });
      (this.locators ??= new Map()).set(via, loader);
    }
    return loader.entryFor(id);
  }

  private loaderOver(source: Source<Context>): Loader<Context> {
    return new Loader(source, this.actor, this.asker);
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
