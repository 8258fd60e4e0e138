import { print, type ConstDirectiveNode } from 'graphql';
import { isRuleDirective } from '../../upstreams/sdl/directives';
import { rulesOn, typeNameOf, type Element, type Elements } from '../elements';

export function topOf(element: Element): Element {
  return element.parent ? topOf(element.parent) : element;
}

export function withDescendants(element: Element): Element[] {
  return [element, ...element.children.flatMap(withDescendants)];
}

export function interfacesOf(type: Element): Element[] {
  return type.children.filter(({ coordinate }) => coordinate.includes(' implements '));
}

/** The coordinate of the same field or argument in another type. */
export function twinOf(element: Element, type: string): string {
  return element.coordinate.replace(/^\w+/, type);
}

/** The rules of a file that would apply to an element, in words such as `@authenticated on Note`. */
export function rulesOver(
  element: Element,
  interfaces: readonly Element[],
  file: Elements,
): string[] {
  const type = topOf(element).coordinate;
  const lineage = [element.parent?.parent, element.parent, element].filter((it) => !!it);
  return [type, ...interfaces.flatMap(({ node }) => typeNameOf(node) ?? [])].flatMap((holder) => {
    // `@public` on an interface opens only the interface's own fields.
    const field = lineage[1];
    const canOpen = holder === type || (field && file.has(twinOf(field, holder)));
    return lineage
      .map((it) => twinOf(it, holder))
      .flatMap((coordinate) =>
        rulesOn(file.get(coordinate))
          .filter((rule) => isRuleDirective(rule.name.value) && (canOpen || !isPublic(rule)))
          .map((rule) => `${print(rule)} on ${coordinate}`),
      );
  });
}

export function isPublic({ name }: ConstDirectiveNode): boolean {
  return name.value === 'public';
}

/**
 * The guards that types had through an interface, and would lose with it or with its field.
 * They are listed by the element that is to carry them from now on.
 */
export function orphanedGuards(file: Elements, kept: ReadonlySet<string>): Map<string, string[]> {
  const orphans = new Map<string, string[]>();
  for (const type of file.values()) {
    for (const link of interfacesOf(type)) {
      const holder = file.get(link.node.name.value);
      for (const source of holder ? withDescendants(holder) : []) {
        const heir = twinOf(source, type.coordinate);
        const isInherited = kept.has(link.coordinate) && kept.has(source.coordinate);
        const guards = rulesOn(source).filter((rule) => !isPublic(rule));
        if (isInherited || guards.length === 0 || !kept.has(heir)) continue;
        orphans.set(heir, [...(orphans.get(heir) ?? []), ...guards.map(print)]);
      }
    }
  }
  return orphans;
}
