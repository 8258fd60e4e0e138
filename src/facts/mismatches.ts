import { didYouMean } from '../errors/wording';
import type { Mistake } from '../files/yaml-shape';
import type { Policy } from '../policy/policy';
import { sourcesIn, type FactsConfig } from './config';

const NOUNS = { links: 'link', flags: 'flag' } as const;
const ADD_IT = ' Add it to the file that "policy" names.';

/** Where the sources of usher.yml and the policy do not name the same things. */
export function* mismatches(config: FactsConfig, { scopes }: Policy): Generator<Mistake> {
  for (const name of Object.keys(config.facts).filter((given) => !scopes.has(given))) {
    const advice = didYouMean(name, scopes.keys()) || ADD_IT;
    yield [['facts', name], `The policy has no scope "${name}".${advice}`];
  }
  for (const scope of scopes.values()) {
    for (const key of ['links', 'flags'] as const) {
      const stated = [...scope[key].keys()];
      const given = Object.keys(config.facts[scope.name]?.[key] ?? {});
      const path = ['facts', scope.name, key];
      const what = (name: string): string => `${NOUNS[key]} "${name}"`;
      for (const name of given.filter((one) => !stated.includes(one))) {
        const advice = didYouMean(name, stated) || ADD_IT;
        yield [[...path, name], `The policy's ${scope.name} has no ${what(name)}.${advice}`];
      }
      for (const name of stated.filter((one) => !given.includes(one))) {
        yield [[...path, name], `The policy's ${what(name)} has no source. Add one here.`];
      }
    }
  }
  if (config.factsDatabase !== undefined) return;
  for (const [path] of sourcesIn(config).filter(([, source]) => 'sql' in source)) {
    yield [[...path, 'sql'], 'A statement needs a database. Set "factsDatabase" to its URL.'];
  }
}
