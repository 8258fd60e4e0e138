import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseAllDocuments,
  type Document,
  type Pair,
} from 'yaml';
import { CheckError, type Place } from '../errors/problems';
import type { Path } from '../policy/shape';
import { readText } from './text';
import {
  findMistakes,
  followAlias,
  isMergeKey,
  mergedBy,
  nameOf,
  type Mistake,
} from './yaml-mistakes';

/** The parser's own limit of 100 is within reach of a large policy. */
const MAX_ALIASES = 10_000;

export interface YamlFile {
  /** Without the top-level `x-…` keys, which are a place for anchors. */
  readonly content: unknown;
  /** The line of the value at a path, or of the nearest one around it. */
  readonly placeOf: (path: Path) => Place;
}

/** @throws CheckError with the line of each mistake. */
export function readYaml(file: string): YamlFile {
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => ({
    file,
    line: Math.max(1, lineCounter.linePos(offset).line),
  });
  const failure = (...mistakes: Mistake[]): CheckError =>
    new CheckError(
      mistakes.map(({ offset, message }) => ({
        severity: 'error',
        code: 'INVALID_YAML',
        message,
        place: placeAt(offset),
      })),
    );

  const text = readText(file);
  const [document, second] = parseAllDocuments(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  }).filter((parsed) => !isBlank(parsed));
  if (!document) return { content: null, placeOf: () => placeAt(0) };

  const mistakes = findMistakes(document, text);
  if (mistakes.length > 0) throw failure(...mistakes);
  if (second) {
    const message = 'A second YAML document starts here. Join the two, and remove the "---".';
    throw failure({ offset: second.range[0], message });
  }
  try {
    return {
      content: withoutAnchorKeys(document.toJS({ maxAliasCount: MAX_ALIASES })),
      placeOf: (path) => placeAt(offsetOf(document, path)),
    };
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw failure({ offset: 0, message: 'The aliases in this file expand to too many values.' });
  }
}

function isBlank({ contents, errors }: Document): boolean {
  return errors.length === 0 && isScalar(contents) && contents.value === null;
}

function withoutAnchorKeys(content: unknown): unknown {
  if (typeof content !== 'object' || content === null || Array.isArray(content)) return content;
  return Object.fromEntries(Object.entries(content).filter(([key]) => !key.startsWith('x-')));
}

/** Follows aliases and merge keys, to the line on which the value was written. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    node = followAlias(node, document);
    const pair = findPair(node, String(step), document);
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const marker = pair?.key ?? node;
    offset = (isNode(marker) ? marker.range?.[0] : undefined) ?? offset;
  }
  return offset;
}

function findPair(node: unknown, name: string, document: Document): Pair | undefined {
  if (!isMap(node)) return undefined;
  return (
    node.items.find(({ key }) => nameOf(key) === name) ??
    node.items
      .flatMap(({ key, value }) => (isMergeKey(key) ? mergedBy(value, document) : []))
      .map((source) => findPair(source, name, document))
      .find((pair) => pair !== undefined)
  );
}
