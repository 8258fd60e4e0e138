import fc from 'fast-check';
import * as encoding from 'lib0/encoding';
import * as Y from 'yjs';
import { readUpdate } from '../../../../src/areas/rooms/document/client-updates';
import { CodeDocument } from '../../../../src/areas/rooms/document/code-document';

const apply = (document: CodeDocument, ...updates: Uint8Array[]) =>
  document.apply(updates.map(readUpdate), 100_000);

function textFrom(update: Uint8Array) {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, update);
  return doc.getText('code').toString();
}

/** One letter of a new client, between any two neighbours. */
function forged(client: number, letter: string, left: Y.ID | null, right: Y.ID | null) {
  const encoder = new Y.UpdateEncoderV1();
  const [id, text] = [Y.createID(client, 0), new Y.Doc().getText('code')];
  for (const number of [1, 1, client, 0]) encoding.writeVarUint(encoder.restEncoder, number);
  new Y.Item(id, null, left, null, right, text, null, new Y.ContentString(letter)).write(
    encoder,
    0,
  );
  encoding.writeVarUint(encoder.restEncoder, 0);
  return encoder.toUint8Array();
}

test('whatever neighbours an update names, a newcomer reads the stored text', () => {
  const letter = fc.record({ client: fc.integer({ min: 1, max: 99 }), at: fc.nat(), to: fc.nat() });
  const letters = fc.uniqueArray(letter, { selector: ({ client }) => client, size: 'medium' });
  let [accepted, refused] = [0, 0];

  for (const sample of fc.sample(letters, { seed: 1, numRuns: 300 })) {
    const ids = [null, Y.createID(0, 0), Y.createID(0, 1), Y.createID(0, 2)];
    const stored = [new CodeDocument('room').replace('abc').change];
    for (const { client, at, to } of sample) {
      const name = String.fromCharCode(200 + client);
      const update = forged(client, name, ids[at % ids.length], ids[to % ids.length]);
      const document = new CodeDocument('room');
      apply(document, ...stored);
      let edit;
      try {
        edit = apply(document, update);
      } catch (error) {
        expect(error.reason).toBe('MALFORMED_MESSAGE');
        refused++;
        continue;
      }
      accepted++;
      stored.push(edit.change);
      ids.push(Y.createID(client, 0));
      expect(textFrom(Y.mergeUpdates(stored))).toBe(edit.text);
    }
  }
  expect(Math.min(accepted, refused)).toBeGreaterThan(300);
});

test('no typing, deleting or undoing is refused, however late it is sent', () => {
  const deed = fc.constantFrom('type', 'type', 'type', 'delete', 'undo', 'redo', 'send', 'sync');
  const steps = fc.array(fc.tuple(fc.nat(2), deed, fc.nat()), { minLength: 80, maxLength: 120 });

  for (const sample of fc.sample(steps, { seed: 1, numRuns: 60 })) {
    const document = new CodeDocument('room');
    const stored = [document.replace('start').change];
    const texts = [0, 1, 2].map(() => new Y.Doc().getText('code'));
    const undos = texts.map((text) => new Y.UndoManager(text, { captureTimeout: 0 }));
    for (const [who, what, at] of sample) {
      const text = texts[who];
      if (what === 'type') text.insert(at % (text.length + 1), 'xyz'.slice(at % 3));
      else if (what === 'delete') text.delete(at % (text.length + 1), Math.min(text.length, 1));
      else if (what === 'undo' || what === 'redo') undos[who][what]();
      else if (what === 'sync') Y.applyUpdate(text.doc, Y.mergeUpdates(stored), 'server');
      else {
        const edit = apply(document, Y.encodeStateAsUpdate(text.doc));
        stored.push(edit.change);
        expect(textFrom(Y.mergeUpdates(stored))).toBe(edit.text);
      }
    }
  }
});

test('an update may insert in 5,000 places, and in no more', () => {
  const letters = Array.from({ length: 5001 }, (_, index) => forged(index + 1, 'x', null, null));

  expect(() => apply(new CodeDocument('room'), ...letters)).toThrow(/too many places/);
  expect(apply(new CodeDocument('room'), ...letters.slice(1).reverse()).text).toHaveLength(5000);
});
