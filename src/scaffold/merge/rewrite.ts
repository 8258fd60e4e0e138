import { isTypeExtensionNode, Kind, print, TokenKind, visit, type Token } from 'graphql';
import {
  CONVENTIONAL_ROOTS,
  directivesOn,
  membersIn,
  namesIn,
  type Element,
  type ElementNode,
} from '../elements';
import { addDirectives, rewriteAspect } from './rewrite-aspects';
import { withDescendants } from './rules';
import type { Selection } from './selection';
import { locationOf, reindent, TextEditor, tokenAfter, tokenBefore } from './text-editor';
import { schemaDescriptionOf, updatesTo, type Versions } from './versions';

/** The file's text with the selected elements, edited only where something changed. */
export function rewrite(
  text: string,
  versions: Versions,
  selection: Selection,
  inheritedGuards: ReadonlyMap<string, readonly string[]>,
): string {
  const { file, service } = versions;
  const { kept, added, commented } = selection;
  const editor = new TextEditor(text);
  const isJoining = ({ coordinate }: Element): boolean =>
    added.has(coordinate) || commented.has(coordinate);

  function printNew(element: Element): string {
    const omitted = withDescendants(element).filter((it) => !isJoining(it));
    const nodes = new Set<unknown>(omitted.map(({ node }) => node));
    const printed = print(
      visit(element.node, { enter: (it) => (nodes.has(it) ? null : undefined) }),
    );
    return commented.has(element.coordinate) ? printed.replace(/^/gm, '# ') : printed;
  }

  function update(ours: Element, theirs: Element): void {
    const staying = new Set(
      ours.children.filter((it) => kept.has(it.coordinate)).flatMap((it) => it.nodes),
    );
    const joining = theirs.children.filter(isJoining);
    const isName = ({ node }: Element): boolean => node.kind === Kind.NAMED_TYPE;
    const names = joining.filter(isName).map(printNew);
    const members = joining.filter((it) => !isName(it)).map(printNew);
    const body = ours.nodes.find((node) => membersIn(node).length > 0) ?? ours.node;

    for (const node of ours.nodes) {
      const newNames = node === ours.node ? names : [];
      const newMembers = node === body ? members : [];
      const isEmptied =
        ![...namesIn(node), ...membersIn(node)].some((it) => staying.has(it)) &&
        newNames.length + newMembers.length + directivesOn(node).length === 0;
      if (isEmptied && isTypeExtensionNode(node)) {
        editor.remove(locationOf(node));
      } else {
        rewriteNames(editor, node, staying, newNames);
        rewriteMembers(editor, node, staying, newMembers);
      }
    }
    for (const [aspect, value] of updatesTo(ours, versions)) {
      rewriteAspect(editor, ours, theirs, aspect, value);
    }
    const guards = inheritedGuards.get(ours.coordinate);
    if (guards) addDirectives(editor, ours.node, guards.join(' '));
  }

  for (const ours of file.elements.values()) {
    const theirs = service.elements.get(ours.coordinate);
    if (kept.has(ours.coordinate)) {
      if (theirs) update(ours, theirs);
    } else if (!ours.parent) {
      for (const node of ours.nodes) editor.remove(locationOf(node));
    }
  }
  const types = [...service.elements.values()].filter((it) => !it.parent && isJoining(it));
  const tail = [...rewriteRoots(editor, versions, selection), ...types.map(printNew)];
  const edited = editor.toString();
  if (edited === text && tail.length === 0) return text;
  return `${[edited.trimEnd(), ...tail].join('\n\n')}\n`;
}

function rewriteMembers(
  editor: TextEditor,
  node: ElementNode,
  staying: ReadonlySet<ElementNode>,
  joining: readonly string[],
): void {
  const members = membersIn(node);
  const [first, last] = [members[0], members.at(-1)];
  if (first && last && members.some((member) => staying.has(member))) {
    for (const member of members) if (!staying.has(member)) editor.remove(locationOf(member));
    if (joining.length > 0) editor.append(locationOf(last), joining);
    return;
  }
  const isArguments = 'arguments' in node;
  const indent = editor.indentAt(locationOf(node.name).start);
  const lines = `${reindent(`\n${joining.join('\n')}`, `${indent}  `)}\n${indent}`;
  const isShort = isArguments && !joining.join().includes('\n');
  const list = isArguments ? `(${isShort ? joining.join(', ') : lines})` : `{${lines}}`;
  if (first && last) {
    const { start } = tokenBefore(locationOf(first).startToken);
    const { end } = tokenAfter(locationOf(last).endToken);
    editor.replace({ start, end }, joining.length > 0 ? list : '');
  } else if (joining.length > 0) {
    editor.insert(locationOf(isArguments ? node.name : node).end, isArguments ? list : ` ${list}`);
  }
}

function rewriteNames(
  editor: TextEditor,
  node: ElementNode,
  staying: ReadonlySet<ElementNode>,
  joining: readonly string[],
): void {
  const names = namesIn(node);
  const remaining = names.filter((name) => staying.has(name)).map(print);
  const [keyword, separator] = 'types' in node ? [' = ', ' | '] : [' implements ', ' & '];
  const last = names.at(-1);
  if (last && remaining.length === names.length) {
    if (joining.length > 0)
      editor.insert(locationOf(last).end, separator + joining.join(separator));
    return;
  }
  if (!last && joining.length === 0) return;

  const head = locationOf(('types' in node && node.directives?.at(-1)) || node.name);
  const { end } = last ? locationOf(last) : head;
  const comments: string[] = [];
  for (let token: Token | null = head.endToken; token && token.end < end; token = token.next) {
    if (token.kind === TokenKind.COMMENT) comments.push(` #${token.value}\n`);
  }
  const all = [...remaining, ...joining];
  const list = all.length > 0 ? keyword + all.join(separator) : '';
  editor.replace({ start: head.end, end }, comments.join('') + list);
}

/** Takes out a `schema { … }` that no longer holds, and gives the one to add. */
function rewriteRoots(
  editor: TextEditor,
  versions: Versions,
  { kept, added }: Selection,
): string[] {
  const { file, last, service } = versions;
  const has = ([, type]: readonly [string, string]): boolean => kept.has(type) || added.has(type);
  const list = (roots: Iterable<[string, string]>): string =>
    [...new Map(roots)]
      .map((root) => `  ${root.join(': ')}\n`)
      .sort()
      .join('');
  const nodes = file.document.definitions.filter((node) => 'operationTypes' in node);
  const isComplete = nodes.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const written = list([
    ...(isComplete ? [] : [...CONVENTIONAL_ROOTS].filter(has)),
    ...(nodes.length > 0 ? file.roots : []),
  ]);
  const wanted = list([...service.roots].filter(has));

  const isReworded = schemaDescriptionOf(file) !== schemaDescriptionOf(last);
  const description = schemaDescriptionOf(isReworded ? file : service);
  if (written === wanted && description === schemaDescriptionOf(file)) return [];
  for (const node of nodes) editor.remove(locationOf(node));
  const above =
    description === undefined ? '' : `${print({ kind: Kind.STRING, value: description })}\n`;
  return wanted ? [`${above}schema {\n${wanted}}`] : [];
}
