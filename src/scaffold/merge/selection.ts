import { Kind, specifiedScalarTypes, visit } from 'graphql';
import { isSubgraphField } from '../../directives/check/federation';
import { kindOf, typeNameOf, type Element } from '../elements';
import { interfacesOf, rulesOver, topOf, twinOf, withDescendants } from './rules';
import { updatesTo, type Versions } from './versions';

/** Which elements the merged file has, by their coordinates. */
export interface Selection {
  /** Those of the file that stay. */
  readonly kept: ReadonlySet<string>;
  /** Those of the service that join them. */
  readonly added: ReadonlySet<string>;
  /** New root fields that would be served without a rule of their own. They join as comments. */
  readonly commented: ReadonlySet<string>;
}

const SCALARS = new Set(specifiedScalarTypes.map(({ name }) => name));

export function select(versions: Versions): Selection {
  const { file, last, service } = versions;
  const [kept, added] = [new Set<string>(), new Set<string>()];
  for (const element of service.elements.values()) {
    const { coordinate } = element;
    const type = topOf(element);
    const before = last.elements.get(type.coordinate);
    // An object that became an interface, say, is another type under the same name.
    const isReplaced =
      before && kindOf(before) !== kindOf(type) && file.elements.has(type.coordinate);
    if (file.elements.has(coordinate) && !isReplaced) kept.add(coordinate);
    else if (isReplaced || !last.elements.has(coordinate)) added.add(coordinate);
  }

  const commented = new Set(openRootFields(versions, added));
  for (const coordinate of commented) added.delete(coordinate);
  const selection = { kept, added, commented };
  dropIncomplete(versions, selection);
  dropUnused(versions, selection);
  for (const { coordinate } of ownDirectives(versions)) kept.add(coordinate);
  return selection;
}

type Draft = Record<keyof Selection, Set<string>>;

function openRootFields({ file, service }: Versions, added: ReadonlySet<string>): string[] {
  return [...service.roots.values()]
    .flatMap((name) => service.elements.get(name) ?? [])
    .flatMap((root) =>
      root.children
        .filter(
          ({ node, coordinate }) => node.kind === Kind.FIELD_DEFINITION && added.has(coordinate),
        )
        .filter(
          (field) =>
            isSubgraphField(field.coordinate) ||
            rulesOver(field, interfacesOf(root), file.elements).length > 0,
        ),
    )
    .flatMap(withDescendants)
    .map(({ coordinate }) => coordinate);
}

/** Drops what needs something that the file will not have, until nothing does. */
function dropIncomplete(versions: Versions, { kept, added, commented }: Draft): void {
  const { file, service } = versions;
  const has = (coordinate: string): boolean => kept.has(coordinate) || added.has(coordinate);
  const links = [...service.elements.values()].flatMap(interfacesOf);

  function isComplete(element: Element): boolean {
    const { coordinate, parent, children } = element;
    if (parent && !has(parent.coordinate) && !commented.has(parent.coordinate)) return false;

    const ours = kept.has(coordinate) ? file.elements.get(coordinate) : undefined;
    const type = typeNameOf((ours && !updatesTo(ours, versions).has('type') ? ours : element).node);
    if (type !== undefined && !SCALARS.has(type) && !has(type)) return false;
    if (parent) return !added.has(coordinate) || fitsInterfaces(element);

    const members = children.filter((child) => !child.coordinate.includes(' implements '));
    return (
      coordinate.startsWith('@') || members.length === 0 || members.some((it) => has(it.coordinate))
    );
  }

  /** A type cannot implement an interface's field that the user removed from it. */
  function fitsInterfaces(element: Element): boolean {
    const holder = topOf(element);
    if (links.includes(element)) {
      const fields = service.elements.get(element.node.name.value)?.children ?? [];
      return fields.every((it) => !has(it.coordinate) || has(twinOf(it, holder.coordinate)));
    }
    if (holder.node.kind !== Kind.INTERFACE_TYPE_DEFINITION) return true;
    return links
      .filter(
        ({ coordinate, node }) => kept.has(coordinate) && node.name.value === holder.coordinate,
      )
      .every((link) => has(twinOf(element, topOf(link).coordinate)));
  }

  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const element of service.elements.values()) {
      const set = [kept, added, commented].find((it) => it.has(element.coordinate));
      if (!set || isComplete(element)) continue;
      set.delete(element.coordinate);
      isSettled = false;
    }
  }
}

/** Drops the new types that the service uses only in what the file leaves out. */
function dropUnused({ service }: Versions, { kept, added, commented }: Draft): void {
  const all = [...service.elements.values()];
  const has = ({ coordinate }: Element): boolean =>
    kept.has(coordinate) || added.has(coordinate) || commented.has(coordinate);
  const mentioned = new Set(all.map(({ node }) => typeNameOf(node)));
  const roots = [...service.roots.values()];
  const used = new Set(
    all
      .filter((element) => !element.parent && has(element))
      .filter(
        (type) =>
          kept.has(type.coordinate) ||
          roots.includes(type.coordinate) ||
          !mentioned.has(type.coordinate) ||
          interfacesOf(type).some(has),
      ),
  );
  // A Set's iterator also visits what is added meanwhile.
  for (const type of used) {
    for (const { node } of withDescendants(type).filter(has)) {
      const next = service.elements.get(typeNameOf(node) ?? '');
      if (next) used.add(next);
    }
  }
  for (const element of all) if (!used.has(topOf(element))) added.delete(element.coordinate);
}

/** Declarations that the service does not show, and that the file added or still uses. */
function ownDirectives({ file, last, service }: Versions): Element[] {
  const used = new Set<string>();
  visit(file.document, { Directive: ({ name }) => void used.add(`@${name.value}`) });
  return [...file.elements.values()]
    .filter(
      ({ node, coordinate }) =>
        node.kind === Kind.DIRECTIVE_DEFINITION && !service.elements.has(coordinate),
    )
    .filter(({ coordinate }) => used.has(coordinate) || !last.elements.has(coordinate))
    .flatMap(withDescendants);
}
