import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { CheckError, type Place } from '../errors/problems';
import type { Path } from '../policy/shape';
import { readText } from './text';

export interface YamlFile {
  readonly content: unknown;
  /** The line of the value at a path, or of the nearest one around it. */
  readonly placeOf: (path: Path) => Place;
}

export function readYaml(file: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(readText(file), { lineCounter, merge: true, prettyErrors: false });
  const placeAt = (offset: number): Place => ({
    file,
    line: Math.max(1, lineCounter.linePos(offset).line),
  });

  if (document.errors.length > 0) {
    throw new CheckError(
      document.errors.map(({ message, pos }) => ({
        severity: 'error',
        code: 'INVALID_YAML',
        message,
        place: placeAt(pos[0]),
      })),
    );
  }
  return {
    content: document.toJS(),
    placeOf: (path) => placeAt(offsetOf(document.contents, path)),
  };
}

function offsetOf(root: unknown, path: Path): number {
  let [node, offset] = [root, 0];
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const marker = pair?.key ?? node;
    offset = (isNode(marker) ? marker.range?.[0] : undefined) ?? offset;
  }
  return offset;
}
