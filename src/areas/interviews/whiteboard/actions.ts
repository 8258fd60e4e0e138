import { randomUUID } from 'node:crypto';
import { LessThanOrEqual } from 'typeorm';
import { announce } from '../../../database/notifications';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type { AddShapeInput, RemoveShapeInput, UpdateShapeInput } from '../generated';
import { lockRoom } from '../../rooms';
import { WhiteboardChanges, type Shape, type WhiteboardChange } from './entities';
import { readFigure } from './figures';
import { whiteboardChanged } from './hooks';
import { countShapes, loadWhiteboard, MAX_SHAPES } from './loaders';

/** How far a subscriber may fall behind, and still get the changes that later ones replaced. */
const VERSIONS_KEPT = 1000;

export async function addShape(context: Context, input: AddShapeInput): Promise<Shape> {
  const figure = readFigure(input);
  const { roomId, version } = await beginChange(context, input.roomId);
  if ((await countShapes(context.db, roomId)) >= MAX_SHAPES) {
    const message = `A whiteboard holds up to ${MAX_SHAPES} shapes. Remove one first.`;
    throw new UsherError('CONFLICT', 'WHITEBOARD_FULL', message);
  }
  const authorId = callerId(context);
  const shape = { ...figure, id: randomUUID(), layer: version, version, authorId };
  await logChange(context, { roomId, version, shapeId: shape.id, shape });
  return shape;
}

export async function updateShape(context: Context, input: UpdateShapeInput): Promise<Shape> {
  const { roomId, version } = await beginChange(context, input.roomId);
  const before = await requireShape(context, roomId, input);
  const shape = { ...before, ...readFigure({ ...before, ...input }), version };
  await logChange(context, { roomId, version, shapeId: shape.id, shape });
  return shape;
}

export async function removeShape(
  context: Context,
  input: RemoveShapeInput,
): Promise<WhiteboardChange> {
  const { roomId, version } = await beginChange(context, input.roomId);
  const { id } = await requireShape(context, roomId, input);
  return logChange(context, { roomId, version, shapeId: id, shape: null });
}

/** Locks the room, and gives the version that the change will have. */
async function beginChange(
  context: Context,
  id: string,
): Promise<Pick<WhiteboardChange, 'roomId' | 'version'>> {
  const { id: roomId } = await lockRoom(context, id);
  const { version } = await loadWhiteboard(context.db, roomId);
  return { roomId, version: version + 1 };
}

/** Looks in this room alone, since the guard has decided about no other. */
async function requireShape(
  { db }: Context,
  roomId: string,
  input: Pick<RemoveShapeInput, 'shapeId' | 'expectedVersion'>,
): Promise<Shape> {
  const shapeId = toUuid(input.shapeId);
  const latest = shapeId
    ? await db.findOneBy(WhiteboardChanges, { roomId, shapeId, isLatest: true })
    : null;
  if (!latest?.shape) {
    const message = 'This whiteboard has no such shape. Someone may have removed it.';
    throw new UsherError('NOT_FOUND', 'SHAPE_NOT_FOUND', message);
  }
  const { version } = latest;
  if ((input.expectedVersion ?? version) !== version) {
    const message = `The shape is at version ${version} by now. Look at it, and try again.`;
    throw new UsherError('CONFLICT', 'VERSION_MISMATCH', message, { currentVersion: version });
  }
  return latest.shape;
}

async function logChange(
  context: Context,
  what: Pick<WhiteboardChange, 'roomId' | 'version' | 'shapeId' | 'shape'>,
): Promise<WhiteboardChange> {
  const { db } = context;
  const { roomId, shapeId, version } = what;
  const change = { ...what, isLatest: true, authorId: callerId(context), changedAt: new Date() };
  await db.update(WhiteboardChanges, { shapeId, isLatest: true }, { isLatest: false });
  await db.insert(WhiteboardChanges, change);
  await db.delete(WhiteboardChanges, {
    roomId,
    isLatest: false,
    version: LessThanOrEqual(version - VERSIONS_KEPT),
  });
  await announce(db, topicOf('whiteboard', roomId));
  await whiteboardChanged.run(context, change);
  return change;
}
