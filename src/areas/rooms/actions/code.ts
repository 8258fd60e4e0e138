import { UsherError } from '../../../errors/usher-error';
import type { Context } from '../context';
import type { EditCodeInput } from '../generated';
import { bytes, readInput } from '../../input';
import { CodeDocument } from '../document/code-document';
import { writeEdit, type Edit } from '../document/storage';
import type { Code } from '../entities';
import { codeEdited } from '../hooks';
import { lockRoom } from './changes';

export async function editCode(context: Context, input: EditCodeInput): Promise<Code> {
  const { db, services } = context;
  const { maxCodeBytes } = services.settings;
  const { text } = readInput({ text: bytes(maxCodeBytes) }, input);

  const { id: roomId } = await lockRoom(context, input.roomId);
  const document = await new CodeDocument(roomId).catchUp(db);
  const { version } = document;
  if ((input.expectedVersion ?? version) !== version) {
    const message = `The code is at version ${version} by now. Merge your edit, and send it again.`;
    throw new UsherError('CONFLICT', 'VERSION_MISMATCH', message, { currentVersion: version });
  }

  return storeEdit(context, document.replace(text));
}

/** Stores an edit to the document of a locked room, and tells its readers. */
export async function storeEdit(context: Context, edit: Edit): Promise<Code> {
  await writeEdit(context.db, edit);
  const { roomId, text, version } = edit;
  const code = { roomId, text, version };
  await codeEdited.run(context, code);
  return code;
}
