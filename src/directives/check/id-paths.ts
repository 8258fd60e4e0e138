import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { getRootTypes } from '@graphql-tools/utils';
import { didYouMean, oneOf } from '../../errors/wording';
import type { Scope } from '../../policy/policy';
import type { IdPath } from '../plan';
import type { Annotation } from './annotations';
import type { Inspection } from './inspection';

/** What a guard can see. A type's guard has no field, and looks at the object alone. */
export interface Site {
  readonly type: GraphQLObjectType;
  readonly field?: GraphQLField<unknown, unknown>;
  /** The argument or input field that the guard stands on. */
  readonly input?: Member;
}

interface Member {
  readonly name: string;
  readonly type: GraphQLType;
  readonly args?: readonly GraphQLArgument[];
}

/** Checks a path, such as an `id:` that the schema spells out. */
export function explicitIdPath(
  inspection: Inspection,
  { node, coordinate }: Annotation,
  site: Site,
  path: string,
): IdPath | undefined {
  const fault = faultOf(inspection, site, path) ?? argumentFault(site, path);
  if (fault === undefined) return toIdPath(path);
  inspection.error(node, 'INVALID_ID_PATH', `${coordinate}: id "${path}" cannot exist. ${fault}`);
  return undefined;
}

/** Finds the id by name where `id:` is left out. Exactly one place must fit. */
export function impliedIdPath(
  inspection: Inspection,
  annotation: Annotation,
  site: Site,
  scope: Scope,
): IdPath | undefined {
  const { node, coordinate, args } = annotation;
  const via = args.get('via');
  const noun = via ?? scope.name;
  const key = `${noun}Id`;
  if (site.input?.name === key && isLeafType(getNullableType(site.input.type))) {
    return { from: 'input', keys: [] };
  }

  const candidates = [
    ...(site.field ? [`args.${key}`, `args.input.${key}`] : []),
    ...(isCalled(site.type, noun) ? ['parent.id'] : []),
    `parent.${key}`,
  ];
  const fitting = candidates.filter((path) => faultOf(inspection, site, path) === undefined);
  const [path, rival] = fitting;
  if (path && !rival) return explicitIdPath(inspection, annotation, site, path);

  if (path) {
    inspection.error(
      node,
      'AMBIGUOUS_ID_PATH',
      `${coordinate}: the ${noun}'s id could be ${oneOf(fitting)}. Choose one with id: "…".`,
    );
  } else if (site.field && via === undefined && inspection.setup.defaulted.has(scope.name)) {
    return { from: 'default', keys: [] };
  } else {
    inspection.error(
      node,
      'MISSING_ID_PATH',
      `${coordinate}: the ${noun}'s id is not at ${oneOf(candidates)}. ` +
        `Say where it is, as in id: "${site.field?.args.length ? 'args' : 'parent'}.id".`,
    );
  }
  return undefined;
}

function isCalled(type: GraphQLObjectType, noun: string): boolean {
  return type.name.toLowerCase() === noun.toLowerCase();
}

function toIdPath(path: string): IdPath {
  const [root, ...keys] = path.split('.');
  return { from: root === 'args' ? 'args' : 'parent', keys };
}

function faultOf({ schema }: Inspection, { type, field }: Site, path: string): string | undefined {
  if (!/^(args|parent|source)(\.[A-Za-z_$][\w$]*)+$/.test(path)) {
    return 'Write a path such as "args.input.roomId" or "parent.roomId".';
  }
  const { from, keys } = toIdPath(path);
  if (from === 'args') {
    return field
      ? faultAlong(keys, `${type.name}.${field.name}`, field.args)
      : 'A type\'s guard looks at the object alone. Use "parent.…", or guard the field instead.';
  }
  if (getRootTypes(schema).has(type)) return 'A root field has no parent. Use "args.…".';
  if (path.startsWith('source.')) return undefined;
  const fault = faultAlong(keys, type.name, membersOf(type));
  return fault && `${fault} For a property outside the schema, write "source.${keys.join('.')}".`;
}

function faultAlong(
  keys: readonly string[],
  rootName: string,
  rootMembers: readonly Member[],
): string | undefined {
  let [holder, members] = [rootName, rootMembers];
  let type: GraphQLType | undefined;
  for (const key of keys) {
    const member = members.find(({ name }) => name === key);
    if (!member) {
      const names = members.map(({ name }) => name);
      return `${holder} has no "${key}".${didYouMean(key, names)}`;
    }
    type = getNullableType(member.type);
    [holder, members] = [String(type), membersOf(type)];
  }
  return isLeafType(type) ? undefined : `It leads to ${holder}, which is not a single id.`;
}

/** Apart from `faultOf`, so that an implied path with this fault never gives way to a default id. */
function argumentFault({ type }: Site, path: string): string | undefined {
  const [root, ...keys] = path.split('.');
  if (root !== 'parent') return undefined;
  let holder: GraphQLType = type;
  for (const key of keys) {
    for (const member of membersOf(holder).filter(({ name }) => name === key)) {
      const required = member.args?.find(isRequiredArgument);
      if (required) {
        return `${String(holder)}.${key} needs the argument "${required.name}", which a guard cannot give.`;
      }
      holder = getNamedType(member.type);
    }
  }
  return undefined;
}

function membersOf(type: GraphQLType): Member[] {
  const hasFields = isObjectType(type) || isInterfaceType(type) || isInputObjectType(type);
  return hasFields ? Object.values<Member>(type.getFields()) : [];
}
