import { refuseIf, words } from './refusal';

const WATCHING = words('code:view whiteboard:view chat:send recording:replay');
const WORKING = words(`code:edit code:run code:submit whiteboard:draw ai:request-hint
  media:audio media:video media:screenshare`);
const HOSTING = words(`recording:replay recording:toggle room:change-phase room:select-problem
  room:settings participant:invite participant:kick participant:assign-role`);
const AFTERWARDS = words('code:view whiteboard:view recording:replay');

const HELD = {
  INTERVIEWER: [...WATCHING, ...WORKING, 'ai:request-review', 'room:change-phase'],
  CANDIDATE: [...WATCHING, ...WORKING],
  OBSERVER: WATCHING,
};

export const ROOM_ROLES = Object.keys(HELD);
export const PHASES = words('WAITING WARMUP CODING WRAPUP FINISHED');

export class Room {
  phase = 'WAITING';
  isLocked = false;
  isGone = false;
  limit = null;
  text = '';
  readonly seats: string[];
  /** Everyone who ever joined, with `role`, `isPresent`, `isMuted` and `isKicked`. */
  readonly places = new Map();

  constructor(
    public host,
    mode: string,
  ) {
    this.seats = mode === 'PEER' ? ['INTERVIEWER', 'CANDIDATE'] : ['CANDIDATE'];
    this.places.set(host, { role: this.seats[0], isPresent: true });
  }

  get present() {
    return [...this.places.keys()].filter((person) => this.roleOf(person));
  }

  get nextPhase() {
    return PHASES[PHASES.indexOf(this.phase) + 1] ?? 'FINISHED';
  }

  roleOf(person) {
    const place = this.places.get(person);
    return place?.isPresent ? place.role : null;
  }

  /** With no capability, it asks only that the person belongs here. */
  need(person, capability?: string) {
    const belongs = person === this.host || this.roleOf(person);
    refuseIf(this.isGone || !belongs, 'FORBIDDEN/NOT_A_MEMBER');
    if (!capability) return;
    refuseIf(!this.granted(person).includes(capability), 'FORBIDDEN/MISSING_CAPABILITY');
    const reason = this.whyWithheld(person, capability);
    refuseIf(reason, `FORBIDDEN/${reason}`);
  }

  seenBy(person) {
    this.need(person);
    const usable = this.granted(person).filter((one) => !this.whyWithheld(person, one));
    return {
      status: this.phase,
      host: { id: this.host.id },
      isEditorLocked: this.isLocked,
      myRole: this.roleOf(person),
      myCapabilities: usable,
      participants: {
        nodes: this.present.map((other) => {
          const { role, isMuted = false } = this.places.get(other);
          return { role, isMuted, user: { id: other.id } };
        }),
      },
    };
  }

  join(person, wish?: string) {
    const before = this.places.get(person);
    refuseIf(before?.isKicked, 'FORBIDDEN/KICKED');
    refuseIf(this.phase === 'FINISHED', 'FORBIDDEN/ROOM_FINISHED');
    if (before?.isPresent) return;
    if (wish) this.needSeat(wish);

    const isWaiting = this.phase === 'WAITING';
    refuseIf(isWaiting && wish && this.holderOf(wish), 'CONFLICT/ROLE_TAKEN');
    refuseIf(this.limit && this.present.length >= this.limit, 'CONFLICT/ROOM_FULL');
    const formerly = before && wish !== 'OBSERVER' ? [before.role] : [];
    const choices = isWaiting ? (wish ? [wish] : this.seats) : formerly;
    const role = choices.find((seat) => !this.holderOf(seat)) ?? 'OBSERVER';
    this.places.set(person, { ...before, role, isPresent: true });
  }

  leave(person) {
    this.need(person);
    this.places.get(person).isPresent = false;
  }

  kick(person, target) {
    this.need(person, 'participant:kick');
    refuseIf(target === this.host, 'FORBIDDEN/HOST_CANNOT_BE_KICKED');
    refuseIf(!this.places.has(target), 'NOT_FOUND/NOT_A_PARTICIPANT');
    Object.assign(this.places.get(target), { isPresent: false, isKicked: true });
  }

  assign(person, target, role: string, swap: boolean) {
    this.need(person, 'participant:assign-role');
    this.needSeat(role);
    const place = this.placeOf(target);
    const holder = this.holderOf(role);
    if (holder && holder !== target) {
      refuseIf(!swap, 'CONFLICT/ROLE_TAKEN');
      this.places.get(holder).role = place.role;
    }
    place.role = role;
  }

  mute(person, target, isMuted: boolean) {
    this.need(person, 'participant:assign-role');
    const place = this.places.get(target);
    refuseIf(!place || place.isKicked, 'NOT_FOUND/NOT_A_PARTICIPANT');
    place.isMuted = isMuted;
  }

  transfer(person, target) {
    this.needHost(person);
    refuseIf(this.phase === 'FINISHED', 'FORBIDDEN/ROOM_FINISHED');
    this.placeOf(target);
    this.host = target;
  }

  enter(person, phase: string) {
    this.need(person, 'room:change-phase');
    refuseIf(phase !== this.nextPhase && phase !== 'FINISHED', 'CONFLICT/INVALID_PHASE_CHANGE');
    const hasFreeSeat = this.seats.some((seat) => !this.holderOf(seat));
    refuseIf(phase === 'WARMUP' && hasFreeSeat, 'CONFLICT/SEATS_NOT_FILLED');
    this.phase = phase;
  }

  lock(person, isLocked: boolean) {
    this.need(person, 'room:change-phase');
    this.isLocked = isLocked;
  }

  edit(person, text: string) {
    this.need(person, 'code:edit');
    this.text = text;
  }

  limitTo(person, limit: number | null) {
    this.need(person, 'room:settings');
    refuseIf(limit && limit < this.present.length, 'CONFLICT/TOO_MANY_PARTICIPANTS');
    this.limit = limit;
  }

  delete(person) {
    if (person.isAdmin) this.needAdmin(person);
    else this.needHost(person);
    this.isGone = true;
  }

  needAdmin(person) {
    refuseIf(!person.isAdmin, 'FORBIDDEN/MISSING_CAPABILITY');
    refuseIf(this.isGone, 'NOT_FOUND/ROOM_NOT_FOUND');
  }

  private needHost(person) {
    this.need(person);
    refuseIf(person !== this.host, 'FORBIDDEN/NOT_OWNER');
  }

  private needSeat(role: string) {
    refuseIf(role !== 'OBSERVER' && !this.seats.includes(role), 'BAD_USER_INPUT/NO_SUCH_SEAT');
  }

  private placeOf(person) {
    refuseIf(!this.roleOf(person), 'NOT_FOUND/NOT_A_PARTICIPANT');
    return this.places.get(person);
  }

  private holderOf(role: string) {
    return role !== 'OBSERVER' && this.present.find((person) => this.roleOf(person) === role);
  }

  private granted(person): string[] {
    const asHost = person === this.host ? HOSTING : [];
    return [...new Set([...(HELD[this.roleOf(person)] ?? []), ...asHost])];
  }

  private whyWithheld(person, capability: string) {
    if (this.phase === 'FINISHED' && !AFTERWARDS.includes(capability)) return 'ROOM_FINISHED';
    const locked = ['code:run', 'code:submit', this.roleOf(person) === 'CANDIDATE' && 'code:edit'];
    if (this.isLocked && locked.includes(capability)) return 'EDITOR_LOCKED';
    if (capability === 'media:audio' && this.places.get(person).isMuted) return 'MUTED';
    return undefined;
  }
}
