import { Kind, print } from 'graphql';
import { someOf } from '../../errors/wording';
import { rulesOn, typeNameOf, type Element } from '../elements';
import { interfacesOf, isPublic, rulesOver, topOf, withDescendants } from './rules';
import type { Selection } from './selection';
import { aspectOf, differ, updatesTo, type Aspect, type Versions } from './versions';

export interface Change {
  readonly kind: 'new' | 'gone' | 'changed' | 'omitted';
  readonly coordinate: string;
  /** What follows from it for access. */
  readonly detail?: string;
}

const NO_RULE = 'has no rule, so start-up stops until you choose one';

/** Each change once: a new type stands for its fields, and so does one that is gone. */
export function listChanges(
  versions: Versions,
  selection: Selection,
  inheritedGuards: ReadonlyMap<string, readonly string[]>,
): Change[] {
  const { file, last, service } = versions;
  const { kept, added, commented } = selection;
  const isOutermost = ({ parent }: Element): boolean => !parent || kept.has(parent.coordinate);

  const ofService = [...service.elements.values()].flatMap((element): Change | [] => {
    const { coordinate, parent } = element;
    if (kept.has(coordinate)) return [];
    if (added.has(coordinate) || commented.has(coordinate)) {
      if (!isOutermost(element)) return [];
      return { kind: 'new', coordinate, detail: describeNew(element, versions, selection) };
    }
    const isBesideExposed = isOutermost(element) || added.has(parent?.coordinate ?? '');
    if (!isBesideExposed || file.elements.has(coordinate)) return [];
    if (last === service) return { kind: 'omitted', coordinate };
    if (last.elements.has(coordinate)) return [];
    return {
      kind: 'omitted',
      coordinate,
      detail: 'new, but it goes with something that you removed',
    };
  });

  const ofFile = [...file.elements.values()].filter(isOutermost).flatMap((element): Change | [] => {
    const { coordinate } = element;
    if (!kept.has(coordinate)) {
      return { kind: 'gone', coordinate, detail: describeGone(element, versions, selection) };
    }
    const guards = inheritedGuards.get(coordinate);
    const details = [
      ...[...updatesTo(element, versions)].map((update) => describeUpdate(element, ...update)),
      ...(guards ? [`now carries ${guards.join(' ')}, which it had from an interface`] : []),
      ...(last === service ? describeDifferences(element, versions) : []),
    ];
    return details.length > 0 ? { kind: 'changed', coordinate, detail: details.join('; ') } : [];
  });
  return [...ofService, ...ofFile];
}

function describeNew(
  element: Element,
  versions: Versions,
  selection: Selection,
): string | undefined {
  const { file, service } = versions;
  const has = ({ coordinate }: Element): boolean =>
    selection.kept.has(coordinate) || selection.added.has(coordinate);
  const fallsUnder = (subject: Element): string => {
    const rules = rulesOver(subject, interfacesOf(topOf(subject)).filter(has), file.elements);
    return rules.length > 0 ? `falls under ${rules.join(' and ')}` : NO_RULE;
  };
  const type = topOf(element);

  if (selection.commented.has(element.coordinate)) {
    return 'added as a comment, since it would be served without a rule of its own';
  }
  if (element.node.kind === Kind.NAMED_TYPE) {
    const isUnion = type.node.kind === Kind.UNION_TYPE_DEFINITION;
    const member = isUnion ? service.elements.get(typeNameOf(element.node) ?? '') : type;
    if (member?.node.kind !== Kind.OBJECT_TYPE_DEFINITION) return undefined;
    const fields = withDescendants(member).map(({ coordinate }) => file.elements.get(coordinate));
    const verdict = fallsUnder(member);
    const isByField = verdict === NO_RULE && fields.some((it) => rulesOn(it).length > 0);
    return `${member.coordinate} ${isByField ? 'falls under the rules of its fields' : verdict}`;
  }
  if (type.node.kind === Kind.OBJECT_TYPE_DEFINITION) return fallsUnder(element);
  if (type.node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION && element.parent) {
    return `whoever may send a ${type.coordinate} may send it`;
  }
  return undefined;
}

function describeGone(
  element: Element,
  { service }: Versions,
  { added }: Selection,
): string | undefined {
  const guards = withDescendants(element).flatMap((it) =>
    rulesOn(it)
      .filter((rule) => !isPublic(rule))
      .map((rule) => print(rule) + (it === element ? '' : ` on ${it.coordinate}`)),
  );
  const isStillThere = service.elements.has(element.coordinate) && !added.has(element.coordinate);
  const details = [
    ...(isStillThere ? ['the service has it, but it needs something that this file lacks'] : []),
    ...(guards.length > 0 ? [`it was guarded by ${someOf(guards)}`] : []),
  ];
  return details.join('; ') || undefined;
}

function describeUpdate(element: Element, aspect: Aspect, text: string): string {
  if (aspect === 'description') return 'another description';
  const change = `${aspectOf(element, aspect) || 'none'} → ${text || 'none'}`;
  return aspect === 'annotations' ? change : `${aspect} ${change}`;
}

/** Without a record, nobody can tell whose change such a difference is. */
function describeDifferences(element: Element, { service }: Versions): string[] {
  const theirs = service.elements.get(element.coordinate) ?? element;
  return (['type', 'default'] as const)
    .filter((aspect) => differ(element, theirs, aspect))
    .map(
      (aspect) =>
        `left as it is, but the service's ${aspect} is ${aspectOf(theirs, aspect) || 'none'}`,
    );
}
