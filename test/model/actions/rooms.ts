import { refuseIf } from '../rules/refusal';
import { PHASES, Room, ROOM_ROLES } from '../rules/room';
import type { Actions, Step, View, World } from '../world';

export const viewOfRoom =
  (room): View =>
  (person) => ({
    query: `room(id: "${room.id}") {
      status host { id } isEditorLocked myRole myCapabilities
      participants { nodes { role isMuted user { id } } }
    }`,
    expected: () => ({ room: room.seenBy(person) }),
  });

export const isOpen = (room) => !room.isGone && room.phase !== 'FINISHED';

const aRoom = (world: World) => world.prefer(world.rooms.filter(isOpen).slice(-2), world.rooms);

type Draw = (room, caller, world: World) => Partial<Step> & Pick<Step, 'predict'>;

/** An action on a room, which `likely` says who would usually take. */
function inRoom(likely: (room, world: World) => unknown[], draw: Draw) {
  return (world: World): Step => {
    const room = aRoom(world);
    const caller = world.caller(likely(room, world));
    const step = draw(room, caller, world);
    return { caller, view: viewOfRoom(room), ...step, input: { roomId: room.id, ...step.input } };
  };
}

const byHost = (draw: Draw) => inRoom((room) => [room.host], draw);
export const byParticipant = (draw: Draw) => inRoom((room) => room.present, draw);
const byAdmin = (draw: Draw) =>
  inRoom((_, { people }) => people.filter(({ isAdmin }) => isAdmin), draw);

const onParticipant = (act: (room, caller, target) => void) =>
  byHost((room, caller, world) => {
    const target = world.person([...room.places.keys()]);
    return { input: { userId: target.id }, predict: () => act(room, caller, target) };
  });

const needing = (capability: string, input: object) =>
  byParticipant((room, caller) => ({ input, predict: () => room.need(caller, capability) }));

function createRoom(world: World): Step {
  const [caller, mode] = [world.anyone(), world.pick(['PEER', 'PEER', 'AI'])];
  return {
    caller,
    input: { name: 'Room', mode },
    selection: 'room { id inviteCode }',
    predict: () => new Room(caller, mode),
    learn: (payload, room) => world.rooms.push(Object.assign(room, payload.room)),
  };
}

function joinRoom(world: World): Step {
  const [room, caller] = [aRoom(world), world.caller()];
  const role = world.chance(50) ? world.pick(ROOM_ROLES) : undefined;
  const isOldCode = room.formerCode && world.chance(15);
  return {
    caller,
    input: { inviteCode: isOldCode ? room.formerCode : room.inviteCode, role },
    predict() {
      refuseIf(room.isGone || isOldCode, 'NOT_FOUND/INVALID_INVITE_CODE');
      room.join(caller, role);
    },
    view: viewOfRoom(room),
  };
}

const rotateInviteCode = byHost((room, caller) => ({
  selection: 'room { inviteCode }',
  predict: () => room.need(caller, 'participant:invite'),
  learn: (payload) => Object.assign(room, { formerCode: room.inviteCode }, payload.room),
}));

const assignParticipantRole = byHost((room, caller, world) => {
  const [target, role, swap] = [
    world.person(room.present),
    world.pick(ROOM_ROLES),
    world.chance(50),
  ];
  return {
    input: { userId: target.id, role, swap },
    predict: () => room.assign(caller, target, role, swap),
  };
});

const changeRoomPhase = byParticipant((room, caller, world) => {
  const phase = world.prefer([room.nextPhase], PHASES);
  return { input: { phase }, predict: () => room.enter(caller, phase) };
});

const updateRoomSettings = byHost((room, caller, world) => {
  const maxParticipants = world.pick([2, 3, null]);
  return { input: { maxParticipants }, predict: () => room.limitTo(caller, maxParticipants) };
});

const editCode = byParticipant((room, caller, world) => {
  const text = world.newName();
  return { input: { text }, predict: () => room.edit(caller, text) };
});

const joinAnyRoom = byAdmin((room, caller) => ({
  predict() {
    room.needAdmin(caller);
    room.join(caller, 'OBSERVER');
  },
}));

const forceCloseRoom = byAdmin((room, caller) => ({
  predict() {
    room.needAdmin(caller);
    room.phase = 'FINISHED';
  },
}));

const plainly = (act: (room, caller) => void): Draw => {
  return (room, caller) => ({ predict: () => act(room, caller) });
};

export const ROOM_ACTIONS: Actions = {
  createRoom: [3, createRoom],
  joinRoom: [16, joinRoom],
  joinAnyRoom: [2, joinAnyRoom],
  leaveRoom: [4, byParticipant(plainly((room, caller) => room.leave(caller)))],
  kickParticipant: [4, onParticipant((room, caller, target) => room.kick(caller, target))],
  muteParticipant: [3, onParticipant((room, caller, target) => room.mute(caller, target, true))],
  unmuteParticipant: [2, onParticipant((room, caller, target) => room.mute(caller, target, false))],
  transferRoomOwnership: [3, onParticipant((room, caller, to) => room.transfer(caller, to))],
  assignParticipantRole: [5, assignParticipantRole],
  changeRoomPhase: [6, changeRoomPhase],
  lockEditor: [4, byParticipant(plainly((room, caller) => room.lock(caller, true)))],
  unlockEditor: [2, byParticipant(plainly((room, caller) => room.lock(caller, false)))],
  editCode: [5, editCode],
  sendChatMessage: [2, needing('chat:send', { text: 'Hello' })],
  rotateInviteCode: [2, rotateInviteCode],
  updateRoomSettings: [3, updateRoomSettings],
  forceCloseRoom: [1, forceCloseRoom],
  deleteRoom: [1, byHost(plainly((room, caller) => room.delete(caller)))],
};
