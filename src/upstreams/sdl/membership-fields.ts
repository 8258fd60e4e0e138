import { print, type DocumentNode, type FieldDefinitionNode } from 'graphql';
import type { Problem } from '../../errors/problems';
import type { UpstreamConfig } from '../config';
import type { MembershipField } from '../upstream';
import { fieldsOf, isObjectNode, problemAt, referencesIn, typesIn } from './nodes';
import { rootFieldsOf, type Sdl } from './roots';

const SIGNATURE = '(userId: ID!, ids: [ID!]!): [Membership]';

/** One that the SDL leaves out is taken to have the full signature. */
export function readMembershipFields(sdl: Sdl, { memberships }: UpstreamConfig): MembershipField[] {
  return Object.entries(memberships).map(([scope, name]) => {
    const field = rootFieldsOf(sdl, 'Query').find((candidate) => candidate.name.value === name);
    return { scope, name, hasOwner: !field || resultFields(sdl.document, field).has('owner') };
  });
}

export function checkMembershipFields(sdl: Sdl, config: UpstreamConfig): Problem[] {
  return declaredFields(sdl, config).flatMap((field) => {
    const fault = faultOf(sdl.document, field);
    const message =
      `${field.name.value} cannot give memberships: ${fault}. Expected ` +
      `${field.name.value}${SIGNATURE}, where a Membership has "role", and may have "owner".`;
    return fault ? [problemAt(field.name, 'INVALID_MEMBERSHIPS', message)] : [];
  });
}

/** Leaves out the membership fields, and the types that only they use. */
export function hideMembershipFields(sdl: Sdl, config: UpstreamConfig): Sdl {
  const { document, roots } = sdl;
  const hidden = declaredFields(sdl, config);
  if (hidden.length === 0) return sdl;
  const definitions = document.definitions.map((node) =>
    isObjectNode(node)
      ? { ...node, fields: node.fields?.filter((field) => !hidden.includes(field)) }
      : node,
  );
  const types = typesIn({ ...document, definitions });

  const withTheirTypes = (names: readonly string[]): Set<string> => {
    const found = new Set(names);
    // A Set's iterator also visits what is added meanwhile.
    for (const name of found) {
      const references = types.filter((type) => type.name.value === name).flatMap(referencesIn);
      for (const { value } of references) found.add(value);
    }
    return found;
  };
  const theirs = withTheirTypes(hidden.flatMap(referencesIn).map(({ value }) => value));
  const kept = withTheirTypes(types.map(({ name }) => name.value).filter((n) => !theirs.has(n)));
  const dropped = new Set<unknown>(types.filter(({ name }) => !kept.has(name.value)));
  const shown = definitions.filter((node) => !dropped.has(node));
  return { document: { ...document, definitions: shown }, roots };
}

function declaredFields(sdl: Sdl, config: UpstreamConfig): FieldDefinitionNode[] {
  const names = Object.values(config.memberships);
  return rootFieldsOf(sdl, 'Query').filter(({ name }) => names.includes(name.value));
}

function faultOf(document: DocumentNode, field: FieldDefinitionNode): string | undefined {
  const parameters = (field.arguments ?? [])
    .filter(({ type, defaultValue }) => print(type).endsWith('!') && !defaultValue)
    .map(({ name, type }) => `${name.value}: ${print(type)}`);
  if (parameters.sort().join(', ') !== 'ids: [ID!]!, userId: ID!') {
    return `it requires (${parameters.join(', ')})`;
  }
  if (!/^\[\w+!?\]!?$/.test(print(field.type))) return `it returns ${print(field.type)}`;

  const result = resultFields(document, field);
  if (!result.has('role')) return 'its result has no "role"';
  const owner = result.get('owner') ?? 'Boolean';
  return /^Boolean!?$/.test(owner) ? undefined : `its "owner" is ${owner}, not Boolean`;
}

/** The type of each field of a field's result. */
function resultFields(document: DocumentNode, { type }: FieldDefinitionNode): Map<string, string> {
  const fields = referencesIn(type).flatMap(({ value }) => fieldsOf(document, value));
  return new Map(fields.map((field) => [field.name.value, print(field.type)]));
}
