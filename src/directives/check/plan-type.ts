import { getRootTypes } from '@graphql-tools/utils';
import type { GraphQLField, GraphQLObjectType } from 'graphql';
import { describeValue, oneOf } from '../../errors/wording';
import { MACHINE_KINDS, type MachineKind } from '../../policy/facts';
import type { FieldPlan, TypePlan } from '../plan';
import type { FixedDirective } from '../vocabulary';
import { annotationsOn, type Annotation } from './annotations';
import { isSubgraphField } from './federation';
import { readGuards } from './guards';
import { readInputGuards, type Declaration } from './input-guards';
import type { Inspection } from './inspection';
import { omissionOf } from './omissions';

/** Collects every guard that applies to an object type and its fields. */
export function planType(inspection: Inspection, type: GraphQLObjectType): TypePlan {
  const annotations = [type, ...type.getInterfaces()].flatMap((holder) =>
    annotationsOn(inspection, holder, holder.name),
  );
  const guards = readGuards(inspection, annotations, { type });
  const guardedByParent = only('guardedByParent', annotations).length > 0;
  const publicHolders = only('public', annotations).map(({ coordinate }) => coordinate);

  const parent = { type, isGuarded: guards.length > 0, guardedByParent, publicHolders };
  const fields = Object.values(type.getFields()).map(
    (field) => [field.name, planField(inspection, parent, field)] as const,
  );
  return { type, guards, guardedByParent, fields: new Map(fields) };
}

interface Parent {
  readonly type: GraphQLObjectType;
  readonly isGuarded: boolean;
  readonly guardedByParent: boolean;
  /** Which of the type and its interfaces are public. An interface opens its own fields only. */
  readonly publicHolders: readonly string[];
}

function planField(
  inspection: Inspection,
  parent: Parent,
  field: GraphQLField<unknown, unknown>,
): FieldPlan {
  const { type } = parent;
  const coordinate = `${type.name}.${field.name}`;
  const declarations: Declaration[] = [];
  let isPublic = isSubgraphField(coordinate);
  for (const holder of [type, ...type.getInterfaces()]) {
    const declared = holder.getFields()[field.name];
    if (!declared) continue;
    declarations.push({ coordinate: `${holder.name}.${field.name}`, field: declared });
    isPublic ||= parent.publicHolders.includes(holder.name);
  }
  const annotations = declarations.flatMap((declaration) =>
    annotationsOn(inspection, declaration.field, declaration.coordinate),
  );

  const guards = readGuards(inspection, annotations, { type, field });
  const isGuarded = parent.isGuarded || guards.length > 0;
  const saysPublic = only('public', annotations).length > 0;
  const name = (directive: FixedDirective): string =>
    `@${inspection.setup.vocabulary.nameOf(directive)}`;
  if (!isGuarded && !isPublic && !saysPublic && !parent.guardedByParent) {
    inspection.error(
      field.astNode,
      'FIELD_WITHOUT_RULE',
      `${coordinate} has no rule. Give it or its type a guard such as ${name('authenticated')}, ` +
        `or open it with ${name('public')}.`,
    );
  }
  if (isGuarded && saysPublic) {
    inspection.warn(
      field.astNode,
      'PUBLIC_BUT_GUARDED',
      `${coordinate} says ${name('public')}, but a guard applies to it all the same. Remove one.`,
    );
  }

  const isRoot = getRootTypes(inspection.schema).has(type);
  const admits = readAdmits(inspection, only('admits', annotations), coordinate, isRoot);
  return {
    field,
    guards,
    inputGuards: readInputGuards(inspection, type, field, declarations),
    admits,
    admission:
      isRoot && isGuarded ? { rule: { kind: 'admits', machines: admits }, coordinate } : undefined,
    omits:
      only('omitDenied', annotations).length > 0 ? omissionOf(inspection.schema, field) : undefined,
  };
}

function readAdmits(
  inspection: Inspection,
  admits: readonly Annotation[],
  coordinate: string,
  isRoot: boolean,
): MachineKind[] {
  return admits.flatMap(({ node, args }) => {
    const kind = MACHINE_KINDS.find((known) => known === args.get('kind'));
    if (isRoot && kind) return [kind];
    const fault = isRoot
      ? `needs the kind ${oneOf(MACHINE_KINDS.map(describeValue))}.`
      : 'stands only on root fields. Move it to the one that leads here.';
    inspection.error(node, 'INVALID_GUARD', `${coordinate}: @${node.name.value} ${fault}`);
    return [];
  });
}

function only(meaning: FixedDirective, annotations: readonly Annotation[]): Annotation[] {
  return annotations.filter((annotation) => annotation.meaning === meaning);
}
