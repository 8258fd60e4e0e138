import {
  DEFAULT_DEPRECATION_REASON,
  Kind,
  print,
  visit,
  type ASTNode,
  type DocumentNode,
} from 'graphql';
import {
  directivesOn,
  elementsOf,
  isIntrospected,
  kindOf,
  rootsOf,
  type Element,
  type ElementNode,
  type Elements,
} from '../elements';

export interface Version {
  readonly document: DocumentNode;
  readonly elements: Elements;
  readonly roots: ReadonlyMap<string, string>;
}

/** The three sides of a merge. */
export interface Versions {
  /** The SDL file, with its guards. */
  readonly file: Version;
  /** The service as it was last seen. */
  readonly last: Version;
  readonly service: Version;
}

/** What can change about an element that stays. */
export const ASPECTS = ['description', 'type', 'default', 'annotations', 'locations'] as const;

export type Aspect = (typeof ASPECTS)[number];

/** Without a record, nothing counts as new, and each difference as the user's choice. */
export function versionsOf(
  file: DocumentNode,
  record: DocumentNode | undefined,
  service: DocumentNode,
): Versions {
  const names = rootNamesIn(file, record ?? service);
  const now = versionOf(renameTypes(service, names));
  const last = record ? versionOf(renameTypes(record, names)) : now;
  return { file: versionOf(file), last, service: now };
}

function versionOf(document: DocumentNode): Version {
  return { document, elements: elementsOf(document), roots: rootsOf(document) };
}

/** A hand-written file may say `Query` where the service says `query_root`. */
function rootNamesIn(file: DocumentNode, service: DocumentNode): Map<string, string> {
  const ours = rootsOf(file);
  return new Map(
    [...rootsOf(service)].flatMap(([operation, theirs]): [string, string][] => {
      const name = ours.get(operation) ?? theirs;
      return name === theirs ? [] : [[theirs, name]];
    }),
  );
}

function renameTypes(document: DocumentNode, names: ReadonlyMap<string, string>): DocumentNode {
  if (names.size === 0) return document;
  return visit(document, {
    leave(node) {
      if (node.kind !== Kind.NAMED_TYPE && node.kind !== Kind.OBJECT_TYPE_DEFINITION) return;
      return {
        ...node,
        name: { ...node.name, value: names.get(node.name.value) ?? node.name.value },
      };
    },
  });
}

/** An aspect as text. Empty where the element does not have it. */
export function aspectOf({ node, nodes }: Element, aspect: Aspect, write = print): string {
  switch (aspect) {
    case 'description':
      return descriptionOf(node);
    case 'type':
      return 'type' in node ? print(node.type) : '';
    case 'default':
      return 'defaultValue' in node && node.defaultValue ? write(node.defaultValue) : '';
    case 'annotations':
      return nodes
        .flatMap(directivesOn)
        .filter(isIntrospected)
        .map((it) => write(it))
        .join(' ');
    case 'locations': {
      if (!('locations' in node)) return '';
      const places = node.locations.map(({ value }) => value).join(' | ');
      return `${node.repeatable ? 'repeatable ' : ''}on ${places}`;
    }
  }
}

export function differ(a: Element, b: Element, aspect: Aspect): boolean {
  if (aspectOf(a, aspect) === aspectOf(b, aspect)) return false;
  return aspectOf(a, aspect, printPlainly) !== aspectOf(b, aspect, printPlainly);
}

/** One spelling for a value that SDL and introspection may write differently. */
function printPlainly(node: ASTNode): string {
  const plain = visit(node, {
    ObjectValue: {
      leave: (it) => ({
        ...it,
        fields: it.fields.toSorted((a, b) => a.name.value.localeCompare(b.name.value)),
      }),
    },
    ListValue: { leave: (it) => (it.values.length === 1 ? it.values[0] : it) },
    FloatValue: (it) => ({ ...it, value: it.value.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') }),
    Argument: ({ value }) =>
      value.kind === Kind.STRING && value.value === DEFAULT_DEPRECATION_REASON ? null : undefined,
  });
  return print(plain);
}

function descriptionOf(node: ElementNode): string {
  return ('description' in node && node.description?.value) || '';
}

/** The aspects that the service has changed, with what the file is to say for each. */
export function updatesTo(ours: Element, { last, service }: Versions): Map<Aspect, string> {
  const [before, now] = [last, service].map(({ elements }) => elements.get(ours.coordinate));
  const updates = new Map<Aspect, string>();
  if (!before || !now || before === now) return updates;
  for (const aspect of ASPECTS) {
    if (!differ(before, now, aspect)) continue;
    const isWording = aspect === 'description' || aspect === 'annotations';
    if (isWording && differ(ours, before, aspect)) continue;
    const [written, old, next] = [
      aspectOf(ours, aspect),
      aspectOf(before, aspect),
      aspectOf(now, aspect),
    ];
    // A field that can be denied was made nullable on purpose.
    const isRelaxed =
      ours.node.kind === Kind.FIELD_DEFINITION && old.endsWith('!') && !written.endsWith('!');
    const text = aspect === 'type' && isRelaxed ? next.replace(/!$/, '') : next;
    if (text !== written) updates.set(aspect, text);
  }
  return updates;
}

export function schemaDescriptionOf({ document }: Version): string | undefined {
  return document.definitions.find((node) => node.kind === Kind.SCHEMA_DEFINITION)?.description
    ?.value;
}

/** Whether the service differs from its record in anything but order. */
export function hasServiceChanged({ last, service }: Versions): boolean {
  const outline = (version: Version): string =>
    JSON.stringify([
      schemaDescriptionOf(version),
      [...version.roots].sort(),
      version.elements.size,
    ]);
  if (outline(last) !== outline(service)) return true;
  return [...service.elements.values()].some((now) => {
    const before = last.elements.get(now.coordinate);
    if (!before || kindOf(before) !== kindOf(now)) return true;
    return ASPECTS.some((aspect) => differ(before, now, aspect));
  });
}
