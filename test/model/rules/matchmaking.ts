import { refuseIf } from './refusal';
import { Room } from './room';

const fits = (one, other) =>
  (!one.role || one.role !== other.role) &&
  ['difficulty', 'language'].every(
    (wish) => !one[wish] || !other[wish] || one[wish] === other[wish],
  );

export class Queue {
  /** By person, in the order of their places. Each has wishes, and perhaps a `match`. */
  private readonly entries = new Map();

  matchOf(person) {
    return this.entryOf(person)?.match;
  }

  seenBy(person) {
    const entry = this.entryOf(person);
    if (!entry?.match) return { status: entry ? 'SEARCHING' : 'IDLE', match: null };
    const { seats, accepted, room } = entry.match;
    const opponent = seats.find((other) => other !== person);
    return {
      status: room ? 'MATCHED' : accepted.has(person) ? 'ACCEPTED' : 'PROPOSED',
      match: {
        opponent: { id: opponent.id },
        hasOpponentAccepted: accepted.has(opponent),
        myRole: seats[0] === person ? 'INTERVIEWER' : 'CANDIDATE',
      },
    };
  }

  enter(person, wishes) {
    refuseIf(wishes.role === 'OBSERVER', 'BAD_USER_INPUT/INVALID_INPUT');
    const match = this.matchOf(person);
    refuseIf(match && !match.room, 'CONFLICT/MATCH_OPEN');
    if (match || !this.entryOf(person)) this.entries.delete(person);
    this.entries.set(person, { ...wishes });
    this.search(person);
  }

  cancel(person) {
    const match = this.matchOf(person);
    this.entries.delete(person);
    if (match && !match.room) this.search(match.seats.find((other) => other !== person));
  }

  /** Gives the room, if this makes one. */
  accept(person, match) {
    this.needOwn(person, match);
    if (match.room || match.accepted.add(person).size < 2) return undefined;
    const [interviewer, candidate] = match.seats;
    match.room = new Room(interviewer, 'PEER');
    match.room.join(candidate);
    return match.room;
  }

  decline(person, match) {
    this.needOwn(person, match);
    refuseIf(match.room, 'CONFLICT/ALREADY_MATCHED');
    this.cancel(person);
  }

  private entryOf(person) {
    const entry = this.entries.get(person);
    const room = entry?.match?.room;
    return room?.isGone || room?.phase === 'FINISHED' ? undefined : entry;
  }

  private needOwn(person, match) {
    refuseIf(this.matchOf(person) !== match, 'NOT_FOUND/MATCH_NOT_FOUND');
  }

  private search(person) {
    const own = Object.assign(this.entries.get(person), { match: undefined });
    const [peer, theirs] =
      [...this.entries].find(
        ([other, entry]) => other !== person && !entry.match && fits(own, entry),
      ) ?? [];
    if (!peer) return;
    const isInterviewer = own.role === 'INTERVIEWER' || theirs.role === 'CANDIDATE';
    own.match = theirs.match = {
      seats: isInterviewer ? [person, peer] : [peer, person],
      accepted: new Set(),
    };
  }
}
