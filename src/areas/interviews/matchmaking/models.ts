import type { RoomRole } from '../../rooms/generated';
import type { Entry, Match } from './entities';

export interface MatchmakingMatch extends Match {
  readonly myRole: RoomRole;
  readonly opponentId: string;
  readonly hasOpponentAccepted: boolean;
}

export interface Matchmaking extends Entry {
  readonly match: MatchmakingMatch | null;
}
