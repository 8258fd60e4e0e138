import DataLoader from 'dataloader';
import { describeValue } from '../../errors/wording';
import type { Actor, Facts, Location, Membership } from '../../policy/facts';
import type { AuthorizerOptions, BatchFunction } from '../options';
import { asLocation, asMembership } from './answers';
import { DEFAULT_ID, toId, type Id } from './ids';

type Loaders<Answer> = ReadonlyMap<string, DataLoader<string, Answer | null>>;

/** One caller's DataLoaders, over the batch functions in the options. */
export class FactLoaders<Context> {
  private readonly memberships: Loaders<Membership>;
  private readonly locators: Loaders<Location>;

  constructor(
    private readonly options: AuthorizerOptions<Context>,
    private readonly actor: Actor,
    private readonly context: Context,
  ) {
    this.memberships = this.loadersOver('memberships', options.memberships, asMembership);
    this.locators = this.loadersOver('locators', options.locators, asLocation);
  }

  async load(scope: string, via: string | undefined, given: Id): Promise<Facts> {
    const { actor, context, options } = this;
    const id =
      given === DEFAULT_ID ? toId(await options.defaults?.[scope]?.(actor, context)) : given;
    if (id === undefined) return { actor };

    const location = via === undefined ? undefined : await this.locators.get(via)?.load(id);
    if (via !== undefined && !location) return { actor, id };

    const membership = await this.memberships.get(scope)?.load(location?.id ?? id);
    return { actor, id, membership, location: location ?? undefined };
  }

  private loadersOver<Answer>(
    option: string,
    batches: Readonly<Record<string, BatchFunction<Answer, Context> | undefined>> = {},
    check: (answer: unknown, source: string) => Answer | null,
  ): Loaders<Answer> {
    const loaders = Object.entries(batches).map(([key, batch]) => {
      const loader = new DataLoader<string, Answer | null>(async (ids) => {
        const source = `"${option}.${key}"`;
        // Frozen, because answers are matched by position and the function might sort the ids.
        const answers: unknown = await batch?.(Object.freeze([...ids]), this.actor, this.context);
        if (!Array.isArray(answers) || answers.length !== ids.length) {
          throw new TypeError(
            `Expected ${source} to give a list of ${ids.length}, one answer for each id and in ` +
              `their order, but got ${describeValue(answers)}.`,
          );
        }
        return answers.map((answer) => (answer instanceof Error ? answer : check(answer, source)));
      });
      return [key, loader] as const;
    });
    return new Map(loaders);
  }
}
