import { isAlias, isMap, isScalar, isSeq, visit, type Document, type Node } from 'yaml';
import { describeValue, didYouMean } from '../errors/wording';

export interface Mistake {
  readonly offset: number;
  readonly message: string;
}

const PLAINER: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'This line is indented with a tab. YAML allows only spaces.',
  BLOCK_AS_IMPLICIT_KEY:
    'A key cannot start inside this value. Check the indentation here and on the next line, ' +
    'or put a value that holds ": " in quotes.',
  MULTILINE_IMPLICIT_KEY:
    'Expected "key: value" on this line. Look for a missing colon, a missing or no-break space ' +
    'after it, or text that is not YAML, such as a Markdown fence.',
  TAG_RESOLVE_FAILED: 'Tags are not supported. Put a value that starts with "!" in quotes.',
};
const UNQUOTED = 'Between braces or brackets, put a value with a variable in quotes: "${NAME}".';

/** What keeps a parsed document from having one clear meaning. */
export function findMistakes(document: Document, text: string): Mistake[] {
  // After a syntax error the parser is guessing, and what it reports next would mislead.
  const syntax =
    document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (syntax) {
    const [offset] = syntax.pos;
    const isVariable = offset > 0 && text.startsWith('${', offset - 1);
    return [{ offset, message: isVariable ? UNQUOTED : (PLAINER[syntax.code] ?? syntax.message) }];
  }

  const mistakes: Mistake[] = [];
  const report = (node: Node, message: string): void => {
    mistakes.push({ offset: node.range?.[0] ?? 0, message });
  };
  const anchors = new Set<string>();
  visit(document, {
    Node(_, node, ancestors) {
      if (!isAlias(node)) return void (node.anchor && anchors.add(node.anchor));
      const { source } = node;
      const target = node.resolve(document);
      if (!target) {
        const advice = didYouMean(source, anchors);
        report(node, `The alias *${source} has no anchor &${source} above it.${advice}`);
      } else if (ancestors.includes(target)) {
        report(node, `The alias *${source} stands inside its own anchor.`);
      }
    },
    Pair(index, { key, value }, ancestors) {
      const parent = ancestors.at(-1);
      if (!isScalar(key) || !isMap(parent)) return;
      if (isMergeKey(key)) {
        if (mergedBy(value, document).every((source) => source === undefined || isMap(source)))
          return;
        return report(key, '"<<" merges only mappings. To reuse a list, put its alias in a list.');
      }
      const name = String(key.value);
      if (name.startsWith('\u00A0'))
        report(key, 'This line is indented with no-break spaces. Use plain ones.');
      const first = parent.items.findIndex((pair) => nameOf(pair.key) === name);
      if (first !== index) report(key, `The key ${describeValue(name)} is given twice.`);
    },
  });
  return mistakes;
}

export function nameOf(key: unknown): string | undefined {
  return isScalar(key) && !isMergeKey(key) ? String(key.value) : undefined;
}

export function isMergeKey(key: unknown): boolean {
  return isScalar(key) && typeof key.value === 'symbol';
}

/** The nodes that a merge key's value names, in their order of precedence. */
export function mergedBy(value: unknown, document: Document): unknown[] {
  const node = followAlias(value, document);
  return isSeq(node) ? node.items.map((item) => followAlias(item, document)) : [node];
}

export function followAlias(node: unknown, document: Document): unknown {
  return isAlias(node) ? node.resolve(document) : node;
}
