import type { z } from 'zod';
import type { PolicyDefinition, RoleDefinition, ScopeDefinition } from '../policy/definition';

type Schema = z.core.JSONSchema.JSONSchema;
type RoleKey = keyof Exclude<RoleDefinition, readonly string[]>;

const IDENTIFIER: Schema = { pattern: '^(?!platform$)[A-Za-z]\\w*$' };
const NAME: Schema = { type: 'string', pattern: '^[^\\s,]+$' };
// A nested list is a YAML alias.
const NAMES: Schema = { type: 'array', uniqueItems: true, items: { $ref: '#/definitions/name' } };
const TERMS: Schema = { type: 'array', items: { $ref: '#/definitions/term' } };

/** For forms of different types. Of an `anyOf`, an editor may report the form that was not meant. */
function either(...forms: Schema[]): Schema {
  const keywords = forms.reduce((merged, form) => ({ ...merged, ...form }));
  return { ...keywords, type: forms.flatMap(({ type }) => type ?? []) };
}

/** A key whose entries are all commented out is null, and counts as left out. */
function optional(description: string, ...forms: Schema[]): Schema {
  return { description, ...either(...forms, { type: 'null' }) };
}

function mapping(properties: Record<string, Schema>): Schema {
  return { type: 'object', properties, additionalProperties: false };
}

function rolesWith(keys: Partial<Record<RoleKey, Schema>>): Schema {
  const description = 'A role: the list of its capabilities, or a mapping.';
  return { type: 'object', additionalProperties: optional(description, NAMES, mapping(keys)) };
}

const PLATFORM_ROLE = {
  inherits: optional(
    'A role of the same scope, or a list of them. All their capabilities come along.',
    NAME,
    NAMES,
  ),
  grants: optional('The capabilities that the role holds, beside inherited ones.', NAMES),
  rank: optional('Orders roles, and grants nothing. Default: the highest inherited rank, or 0.', {
    type: 'integer',
    minimum: 0,
  }),
};

const ROLE: Record<RoleKey, Schema> = {
  ...PLATFORM_ROLE,
  heldBy: optional('Terms, any of which gives the role without a membership.', TERMS),
  unless: optional('Terms, any of which takes the role away.', TERMS),
  guests: optional('Whether a signed-out caller can have the role.', { type: 'boolean' }),
};

const SCOPE: Record<keyof ScopeDefinition, Schema> = {
  roles: optional('The roles that a member can have.', rolesWith(ROLE)),
  owner: optional('The capabilities that the owner holds on top of any role.', NAMES),
  stranger: optional('The reason with which non-members are refused. Default: NOT_A_MEMBER.', {
    type: 'string',
    pattern: '^[A-Z][A-Z\\d_]*$',
  }),
  links: optional("For each link's name, the scope that it leads to.", {
    type: 'object',
    propertyNames: IDENTIFIER,
    additionalProperties: { type: 'string', ...IDENTIFIER },
  }),
  flags: optional('What can be true of an object, such as published.', NAMES),
  unless: optional('Terms, any of which takes away every other role here, and ownership.', TERMS),
};

const POLICY: Record<keyof PolicyDefinition, Schema> = {
  platform: optional(
    'What a caller holds everywhere. @requires and `override` ask for it.',
    mapping({ roles: optional('The roles of an account.', rolesWith(PLATFORM_ROLE)) }),
  ),
  scopes: optional('The kinds of things that have members.', {
    type: 'object',
    propertyNames: IDENTIFIER,
    additionalProperties: optional(
      'A scope. It gets the directive @<name>Capability.',
      mapping(SCOPE),
    ),
  }),
};

const ALL: Schema = { description: 'Terms that must all hold.', ...TERMS, minItems: 1 };

/**
 * The library reads a policy without zod, so there is no validator to convert. The keys are held to
 * the policy's type, and a test holds the rest to `compilePolicy`.
 */
export function policyJsonSchema(): Schema {
  return {
    title: "Usher's policy",
    ...mapping(POLICY),
    definitions: {
      name: either(NAME, NAMES),
      term: {
        description: 'ROLE, link.ROLE, platform.ROLE, a flag, or { all: […] }.',
        ...either({ type: 'string' }, { ...mapping({ all: ALL }), required: ['all'] }, TERMS),
      },
    },
  };
}
