import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { announce } from '../../../database/notifications';
import { UsherError } from '../../../errors/usher-error';
import { callerId, topicOf } from '../../context';
import type { Context } from '../context';
import type {
  CreateRoomInput,
  TransferRoomOwnershipInput,
  UpdateRoomSettingsInput,
} from '../generated';
import { line, readInput } from '../../input';
import { RoomCode, Rooms, type Room } from '../entities';
import { roomDeleting } from '../hooks';
import { newInviteCode } from '../invite-codes';
import { assertMayHostAnother } from '../quota';
import { SEATS } from '../seats';
import { addParticipant, changeRoom, lockRoom, requireParticipant, roomSubject } from './changes';

const name = line(100);
const maxParticipants = z.number().min(1).nullish();

export async function createRoom(context: Context, input: CreateRoomInput): Promise<Room> {
  const settings = readInput({ name, maxParticipants }, input);
  await assertMayHostAnother(context, callerId(context));
  return openRoom(context, callerId(context), { ...settings, mode: input.mode });
}

/** Makes a room with an empty document, and gives its host the first seat. */
export async function openRoom(
  context: Context,
  hostId: string,
  settings: CreateRoomInput,
): Promise<Room> {
  const { db, trail } = context;
  const room: Room = {
    id: randomUUID(),
    name: settings.name,
    mode: settings.mode,
    status: 'WAITING',
    hostId,
    inviteCode: await newInviteCode(db),
    maxParticipants: settings.maxParticipants ?? null,
    participantCount: 0,
    isEditorLocked: false,
    timerSeconds: 0,
    timerStartedAt: null,
    version: 0,
    createdAt: new Date(),
  };
  await db.insert(Rooms, room);
  await db.insert(RoomCode, { roomId: room.id, text: '', version: 0 });
  await addParticipant(context, room, { userId: room.hostId, role: SEATS[room.mode][0] });
  trail.about(roomSubject(room.id));
  return { ...room, participantCount: 1 };
}

export async function updateRoomSettings(
  context: Context,
  input: UpdateRoomSettingsInput,
): Promise<Room> {
  const changes = readInput({ name: name.optional(), maxParticipants }, input);
  const room = await lockRoom(context, input.roomId);
  if (room.participantCount > (changes.maxParticipants ?? Infinity)) {
    const message = `The room has ${room.participantCount} participants, which is more than that.`;
    throw new UsherError('CONFLICT', 'TOO_MANY_PARTICIPANTS', message, {
      field: 'maxParticipants',
    });
  }
  return changeRoom(context, room, changes);
}

export async function rotateInviteCode(context: Context, roomId: string): Promise<Room> {
  const room = await lockRoom(context, roomId);
  return changeRoom(context, room, { inviteCode: await newInviteCode(context.db) });
}

export async function transferRoomOwnership(
  context: Context,
  { roomId, userId }: TransferRoomOwnershipInput,
): Promise<Room> {
  const room = await lockRoom(context, roomId);
  const heir = await requireParticipant(context, room, userId);
  if (heir.userId !== room.hostId) await assertMayHostAnother(context, heir.userId);
  return changeRoom(context, room, { hostId: heir.userId });
}

export async function deleteRoom(context: Context, roomId: string): Promise<string> {
  const room = await lockRoom(context, roomId);
  const { id } = room;
  await roomDeleting.run(context, room);
  await context.db.delete(Rooms, { id });
  await announce(context.db, topicOf('room', id));
  return id;
}
