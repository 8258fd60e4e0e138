import { describeValue, didYouMean } from '../errors/wording';
import type { Policy } from '../policy/policy';
import type { AuthorizerOptions } from './options';

const KINDS: Readonly<Record<keyof AuthorizerOptions<unknown>, string>> = {
  policy: 'object',
  actor: 'function',
  memberships: 'object',
  objects: 'object',
  sql: 'object',
  locators: 'object',
  defaults: 'object',
  directives: 'object',
  omitDenied: 'boolean',
  describe: 'boolean',
  onDecision: 'function',
  onError: 'function',
  onWarning: 'function',
  watch: 'function',
};

/** Catches the misuse that JavaScript callers get no compiler's help with. */
export function checkOptions(options: unknown): void {
  expectKind('the options', options, 'object');
  const given = new Map<string, unknown>(Object.entries(options as object));
  expectKnownKeys('option', given.keys(), Object.keys(KINDS));
  for (const [name, kind] of Object.entries(KINDS)) {
    const isRequired = name === 'policy' || name === 'actor';
    if (isRequired || given.get(name) !== undefined) expectKind(`"${name}"`, given.get(name), kind);
  }
}

export function checkLoaderOptions<Context>(
  options: AuthorizerOptions<Context>,
  policy: Policy,
): void {
  for (const name of ['memberships', 'objects', 'defaults', 'locators'] as const) {
    const loaders = options[name] ?? {};
    if (name !== 'locators') {
      expectKnownKeys(`scope in "${name}"`, Object.keys(loaders), [...policy.scopes.keys()]);
    }
    for (const [key, loader] of Object.entries(loaders)) {
      expectKind(`"${name}.${key}"`, loader, 'function');
    }
  }
}

export function expectKind(what: string, value: unknown, kind: string): void {
  if (typeof value === kind && value !== null && !Array.isArray(value)) return;
  const article = kind === 'object' ? 'an' : 'a';
  throw new TypeError(
    `Expected ${what} to be ${article} ${kind}, but got ${describeValue(value)}.`,
  );
}

export function expectKnownKeys(what: string, keys: Iterable<string>, known: string[]): void {
  for (const key of keys) {
    if (known.includes(key)) continue;
    const advice = didYouMean(key, known) || ` Expected one of: ${known.join(', ')}.`;
    throw new TypeError(`Unknown ${what}: "${key}".${advice}`);
  }
}
