import { describeValue, oneOf } from '../errors/wording';
import type { Policy, Scope } from '../policy/policy';
import { OMIT_DENIED_DESCRIPTION } from './omission';

export const FIXED = [
  'requires',
  'owner',
  'authenticated',
  'public',
  'guardedByParent',
  'admits',
  'omitDenied',
] as const;

export type FixedDirective = (typeof FIXED)[number];

/** What a directive's name stands for: a fixed directive, or the guard of a scope. */
export type Meaning = FixedDirective | Scope;

/** Usher's directives under the names that a schema uses for them. */
export class Vocabulary {
  readonly meanings = new Map<string, Meaning>();

  /** `@omitDenied` is left out unless it is asked for or renamed: a schema may have its own. */
  constructor(
    policy: Policy,
    private readonly renamed: Readonly<Record<string, string | undefined>> = {},
    withOmitDenied = false,
  ) {
    const standard = new Map<string, Meaning>(FIXED.map((name) => [name, name]));
    for (const scope of policy.scopes.values()) standard.set(standardName(scope), scope);

    for (const key of Object.keys(renamed)) {
      if (!standard.has(key)) {
        const known = oneOf([...standard.keys()].map(describeValue));
        throw new TypeError(`Expected each key of "directives" to be ${known}, but got "${key}".`);
      }
    }
    if (!withOmitDenied && renamed.omitDenied === undefined) standard.delete('omitDenied');
    for (const [key, meaning] of standard) {
      const name: unknown = this.nameOf(meaning);
      if (typeof name !== 'string' || !/^[A-Za-z_]\w*$/.test(name) || this.meanings.has(name)) {
        throw new TypeError(
          `Expected "directives.${key}" to be a GraphQL name that no other directive has, ` +
            `but got ${describeValue(name)}.`,
        );
      }
      this.meanings.set(name, meaning);
    }
  }

  nameOf(meaning: Meaning): string {
    const name = typeof meaning === 'string' ? meaning : standardName(meaning);
    return this.renamed[name] ?? name;
  }

  /** The SDL that declares these directives. */
  get typeDefs(): string {
    return [...this.meanings].map(([name, meaning]) => declare(name, meaning)).join('\n\n') + '\n';
  }
}

function standardName(scope: Scope): string {
  return `${scope.name}Capability`;
}

/** Where a directive may stand, in GraphQL's words. */
export function locationsOf(meaning: Meaning): readonly string[] {
  const outputs = ['FIELD_DEFINITION', 'OBJECT', 'INTERFACE'];
  switch (meaning) {
    case 'public':
      return outputs;
    case 'guardedByParent':
      return ['OBJECT'];
    case 'admits':
    case 'omitDenied':
      return ['FIELD_DEFINITION'];
    default:
      return [...outputs, 'ARGUMENT_DEFINITION', 'INPUT_FIELD_DEFINITION'];
  }
}

const OVERRIDE = '"A platform capability that passes this guard by itself." override: String';

function declare(name: string, meaning: Meaning): string {
  const locations = locationsOf(meaning).join(' | ');
  const directive = (description: string, parameters: string[]): string => {
    const list = parameters.length > 0 ? `(\n  ${parameters.join('\n  ')}\n)` : '';
    return `"${description}"\ndirective @${name}${list} repeatable on ${locations}`;
  };
  switch (meaning) {
    case 'requires':
      return directive("Passes when the caller's platform role holds the capability.", [
        '"A platform capability." capability: String!',
      ]);
    case 'owner':
      return directive("Passes when the value at `id` is the caller's id.", [
        '"A path, such as `parent.authorId` or `args.userId`." id: String!',
        OVERRIDE,
      ]);
    case 'authenticated':
      return directive('Passes when someone is signed in.', []);
    case 'public':
      return directive('Leaves a field or a type open to anyone.', []);
    case 'guardedByParent':
      return directive('Marks a type that can only be reached through a guard.', []);
    case 'admits':
      return directive("Lets one kind of machine caller try this root field's guards.", [
        '"Either `apiKey` or `agent`." kind: String!',
      ]);
    case 'omitDenied':
      return directive(OMIT_DENIED_DESCRIPTION, []);
    default:
      return directive(
        `Passes when the caller belongs to the ${meaning.name}, and meets the other arguments.`,
        [
          `"A capability that the caller must hold in the ${meaning.name}." capability: String`,
          `"Whether the caller must own the ${meaning.name}." owner: Boolean`,
          '"The path to the id, such as `args.id`. Left out, it is found by name." id: String',
          `"A locator that turns a child's id into its ${meaning.name}'s." via: String`,
          OVERRIDE,
        ],
      );
  }
}
