import type * as Sdk from 'livekit-server-sdk' with { 'resolution-mode': 'import' };
import { toUuid } from '../../../database/uuid';
import type { User } from '../../accounts';
import type { MediaSource } from '../generated';
import { notConfigured } from '../../not-configured';
import type { Settings } from '../context';

export const TOKEN_SECONDS = 60;

/** The shortest at which the SDK still tries another region of LiveKit Cloud. */
const TIMEOUT_SECONDS = 5;

export type Permission = Pick<
  Sdk.ParticipantPermission,
  'canSubscribe' | 'canPublish' | 'canPublishSources' | 'canPublishData' | 'canUpdateMetadata'
>;

export interface Connected {
  /** An account's id, or `<id>#<suffix>` for a further connection that the same token opened. */
  readonly identity: string;
  readonly userId: string;
  readonly permission?: Permission;
}

/** One room's call on LiveKit. There, a room's name is its id, and an identity an account's id. */
export class LiveKitRoom {
  private readonly api: Sdk.RoomServiceClient;

  private constructor(
    private readonly sdk: typeof Sdk,
    readonly url: string,
    private readonly keys: readonly [key: string, secret: string],
    readonly id: string,
  ) {
    this.api = new sdk.RoomServiceClient(url, ...keys, { requestTimeout: TIMEOUT_SECONDS });
  }

  static async open(settings: Settings, id: string): Promise<LiveKitRoom> {
    const { liveKitUrl, liveKitKey, liveKitSecret } = settings;
    if (!liveKitUrl) throw notConfigured('LiveKit', 'USHER_LIVEKIT_URL');
    if (!liveKitKey) throw notConfigured('LiveKit', 'USHER_LIVEKIT_API_KEY');
    if (!liveKitSecret) throw notConfigured('LiveKit', 'USHER_LIVEKIT_API_SECRET');
    // On first use, because it is large, and would slow the start of every command.
    const sdk = await import('livekit-server-sdk');
    const url = new URL(liveKitUrl).origin.replace(/^http/, 'ws');
    return new LiveKitRoom(sdk, url, [liveKitKey, liveKitSecret], id);
  }

  permissionFor(sources: readonly MediaSource[]): Permission {
    return {
      canSubscribe: true,
      // To LiveKit, an empty list of sources means all of them.
      canPublish: sources.length > 0,
      canPublishSources: sources.map((source) => this.sdk.TrackSource[source]),
      // Text goes through the chat, where it is guarded and on record.
      canPublishData: false,
      canUpdateMetadata: false,
    };
  }

  signToken(user: User, sources: readonly MediaSource[]): Promise<string> {
    const { canUpdateMetadata, ...permission } = this.permissionFor(sources);
    const token = new this.sdk.AccessToken(...this.keys, {
      identity: user.id,
      name: user.displayName ?? user.username,
      ttl: TOKEN_SECONDS,
    });
    token.addGrant({
      roomJoin: true,
      room: this.id,
      ...permission,
      canUpdateOwnMetadata: canUpdateMetadata,
    });
    return token.toJwt();
  }

  /** The accounts' connections. Any other, such as a recorder's, was let in by the secret's holder. */
  async list(): Promise<Connected[]> {
    const participants = await this.unlessGone(this.api.listParticipants(this.id));
    return (participants ?? []).flatMap(({ identity, permission }) => {
      const [userId = ''] = identity.split('#', 1);
      return toUuid(userId) === null ? [] : [{ identity, userId, permission }];
    });
  }

  async update(identity: string, permission: Permission): Promise<void> {
    await this.unlessGone(this.api.updateParticipant(this.id, identity, { permission }));
  }

  async remove(identity: string): Promise<void> {
    // By default the next minute's tokens are revoked too, which locks out someone who returns.
    const revokeTokenTs = BigInt(Math.ceil(Date.now() / 1000));
    await this.unlessGone(this.api.removeParticipant(this.id, identity, { revokeTokenTs }));
  }

  /** By Twirp's code, not by status: a proxy's 404 does not say that anyone has gone. */
  private async unlessGone<Result>(request: Promise<Result>): Promise<Result | null> {
    try {
      return await request;
    } catch (error) {
      if (error instanceof this.sdk.ServerError && error.code === 'not_found') return null;
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`A request to LiveKit failed: ${cause}`, { cause: error });
    }
  }
}
