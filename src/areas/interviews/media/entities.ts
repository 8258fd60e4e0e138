import { table } from '../../../database/table';

/** A room for which someone may be connected to LiveKit, or hold a token. */
export interface Call {
  readonly roomId: string;
  /** When the last token that Usher knows of stops working. */
  readonly tokensExpireAt: Date;
}

export const Calls = table<Call>('calls', {
  roomId: { type: 'uuid', primary: true },
  tokensExpireAt: 'timestamptz',
});
