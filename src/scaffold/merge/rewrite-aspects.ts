import { print, TokenKind } from 'graphql';
import { directivesOn, isIntrospected, namesIn, type Element, type ElementNode } from '../elements';
import { locationOf, reindent, tokenAfter, tokenBefore, type TextEditor } from './text-editor';
import type { Aspect } from './versions';

/** Makes one aspect of an element in the file say `text`. */
export function rewriteAspect(
  editor: TextEditor,
  ours: Element,
  theirs: Element,
  aspect: Aspect,
  text: string,
): void {
  const { node } = ours;
  if (aspect === 'description') {
    rewriteDescription(editor, node, theirs.node);
  } else if (aspect === 'type' && 'type' in node) {
    editor.replace(locationOf(node.type), text);
  } else if (aspect === 'default' && 'defaultValue' in node) {
    const start = locationOf(node.type).end;
    const { end } = locationOf(node.defaultValue ?? node.type);
    editor.replace({ start, end }, text && ` = ${text}`);
  } else if (aspect === 'annotations') {
    const old = ours.nodes.flatMap(directivesOn).filter(isIntrospected);
    for (const directive of old) editor.remove(locationOf(directive));
    if (text) addDirectives(editor, node, text);
  } else if (aspect === 'locations' && 'locations' in node) {
    let first = tokenBefore(locationOf(node.locations[0] ?? node).startToken);
    if (first.kind === TokenKind.PIPE) first = tokenBefore(first);
    if (node.repeatable) first = tokenBefore(first);
    editor.replace({ start: first.start, end: locationOf(node).end }, text);
  }
}

function rewriteDescription(editor: TextEditor, ours: ElementNode, theirs: ElementNode): void {
  // An extension cannot have one.
  if (!('description' in ours)) return;
  const { start, startToken } = locationOf(ours);
  const next = 'description' in theirs ? theirs.description : undefined;
  const text = next ? reindent(print(next), editor.indentAt(start)) : '';
  if (!ours.description) editor.insert(start, `${text}\n${editor.indentAt(start)}`);
  else if (next) editor.replace(startToken, text);
  else editor.replace({ start, end: (startToken.next ?? tokenAfter(startToken)).start }, '');
}

export function addDirectives(editor: TextEditor, node: ElementNode, text: string): void {
  const interfaces = 'interfaces' in node ? namesIn(node) : [];
  const head =
    'type' in node ? node : (directivesOn(node).at(-1) ?? interfaces.at(-1) ?? node.name);
  editor.insert(locationOf(head).end, ` ${text}`);
}
