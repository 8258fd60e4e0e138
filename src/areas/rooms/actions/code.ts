import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { topicOf } from '../../context';
import type { Context } from '../context';
import type { EditCodeInput } from '../generated';
import { bytes, readInput } from '../../input';
import { RoomCode, type Code } from '../entities';
import { codeEdited } from '../hooks';
import { lockRoom } from './changes';

export async function editCode(context: Context, input: EditCodeInput): Promise<Code> {
  const { db, services } = context;
  const { maxCodeBytes } = services.settings;
  const { text } = readInput({ text: bytes(maxCodeBytes) }, input);

  const { id: roomId } = await lockRoom(context, input.roomId);
  const { version } = await db.findOneOrFail(RoomCode, {
    select: { version: true },
    where: { roomId },
  });
  if ((input.expectedVersion ?? version) !== version) {
    const message = `The code is at version ${version} by now. Merge your edit, and send it again.`;
    throw new UsherError('CONFLICT', 'VERSION_MISMATCH', message, { currentVersion: version });
  }

  const changes = { text, version: version + 1 };
  await db.update(RoomCode, { roomId }, changes);
  await announce(db, topicOf('code', roomId));
  const code = { roomId, ...changes };
  await codeEdited.run(context, code);
  return code;
}
