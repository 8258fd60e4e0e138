import type { ObjectsFunction } from '../directives/options';
import type { FactFunction } from './rows';

type Named<Fact, Context> = readonly (readonly [name: string, load: FactFunction<Fact, Context>])[];

/** Asks a scope's sources of links and flags at once, each for the whole batch. */
export function objectsFrom<Context>(
  links: Named<readonly string[], Context>,
  flags: Named<true, Context>,
): ObjectsFunction<Context> {
  return async (ids, context) => {
    const ask = <Fact>(sources: Named<Fact, Context>): Promise<(Fact | Error | null)[][]> =>
      Promise.all(sources.map(([, load]) => load(ids, null, context)));
    const [targets, marks] = await Promise.all([ask(links), ask(flags)]);

    return ids.map((_, index) => {
      const object = { links: {} as Record<string, readonly string[]>, flags: [] as string[] };
      for (const [position, [name]] of links.entries()) {
        const found = targets[position]?.[index];
        if (found instanceof Error) return found;
        object.links[name] = found ?? [];
      }
      for (const [position, [name]] of flags.entries()) {
        const found = marks[position]?.[index];
        if (found instanceof Error) return found;
        if (found) object.flags.push(name);
      }
      return object;
    });
  };
}
