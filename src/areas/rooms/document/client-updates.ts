import * as Y from 'yjs';
import { UsherError } from '../../../errors/usher-error';

/** The name of the document's one `Y.Text`. */
export const TEXT_NAME = 'code';

/** An update from a client, known to hold nothing but insertions into the text and deletions. */
export interface ClientUpdate extends ReturnType<typeof Y.decodeUpdate> {
  readonly bytes: Uint8Array;
}

export function malformed(): UsherError {
  return new UsherError('BAD_USER_INPUT', 'MALFORMED_MESSAGE', 'The message cannot be read.');
}

/** @throws UsherError if it is malformed, or if it holds anything but plain text in `code`. */
export function readUpdate(bytes: Uint8Array): ClientUpdate {
  let decoded;
  try {
    decoded = Y.decodeUpdate(bytes);
  } catch {
    throw malformed();
  }
  for (const struct of decoded.structs) {
    // A gap between two runs of one client's items.
    if (struct instanceof Y.Skip) continue;
    if (!(struct instanceof Y.Item) || !isPlainText(struct)) {
      const message = `The document holds only plain text, in the Y.Text "${TEXT_NAME}".`;
      throw new UsherError('FORBIDDEN', 'OUTSIDE_CODE', message);
    }
    if (struct.length === 0) throw malformed();
    if (struct.content instanceof Y.ContentString && struct.content.str.includes('\0')) {
      throw new UsherError('BAD_USER_INPUT', 'INVALID_INPUT', 'Code must not contain a NUL.');
    }
  }
  return { ...decoded, bytes };
}

/** An item that names no parent has that of its neighbour, and all stored items are in the text. */
function isPlainText({ parent, parentSub, content }: Y.Item): boolean {
  // Until an item is integrated, a top-level parent is its name.
  const isInText = parent === null || (parent as unknown) === TEXT_NAME;
  const isText = content instanceof Y.ContentString || content instanceof Y.ContentDeleted;
  return isInText && parentSub === null && isText;
}

/** The ids of the items that the document lacks. */
export function additionsTo({ store }: Y.Doc, { structs }: ClientUpdate): Y.ID[] {
  return structs
    .filter(({ id, length }) => id.clock + length > Y.getState(store, id.client))
    .map(({ id }) => id);
}

/** A sync reply lists every deletion that its client knows of, also those that it was told. */
export function deletesFrom({ store }: Y.Doc, { ds }: ClientUpdate): boolean {
  return [...ds.clients].some(([client, ranges]) => {
    const items = store.clients.get(client) ?? [];
    return ranges.some(({ clock, len }) => {
      if (clock + Math.max(len, 1) > Y.getState(store, client)) return true;
      for (let at = Y.findIndexSS(items, clock); ; at++) {
        const item = items[at];
        if (!item || item.id.clock >= clock + len) return false;
        if (!item.deleted) return true;
      }
    });
  });
}
