import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { jwtVerify } from 'jose';

const KEY = 'test-key';
export const SECRET = 'a secret of at least thirty-two characters';
const ALL_SOURCES = ['CAMERA', 'MICROPHONE', 'SCREEN_SHARE', 'SCREEN_SHARE_AUDIO'];
const STATUSES = { unauthenticated: 401, not_found: 404, bad_route: 404, resource_exhausted: 429 };

export async function verify(token: string) {
  const options = { issuer: KEY, algorithms: ['HS256'], requiredClaims: ['exp'] };
  return (await jwtVerify(token, Buffer.from(SECRET), options)).payload;
}

/** LiveKit's RoomService over Twirp. Like a self-hosted LiveKit, it revokes no token. */
class LiveKit {
  readonly requests = [];
  /** Runs before each request is served. It may wait, or throw a Twirp error or a `status`. */
  intercept;
  private readonly rooms = new Map();
  readonly http = createServer(async (request, response) => {
    const [status, body] = await this.serve(request).then(
      (result) => [200, result],
      ({ code, status = STATUSES[code] ?? 500 }) => [status, { code, msg: `refused: ${code}` }],
    );
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });

  get env() {
    return {
      USHER_LIVEKIT_URL: `http://127.0.0.1:${this.http.address().port}`,
      USHER_LIVEKIT_API_KEY: KEY,
      USHER_LIVEKIT_API_SECRET: SECRET,
    };
  }

  /** Joins as a client would, with LiveKit's defaults for the grants that the token leaves out. */
  async connect(token: string, publishAs?: string) {
    const { sub, video } = await verify(token);
    if (!video.roomJoin) throw new Error('This token joins no room.');
    if (publishAs && video.canPublish === false) throw new Error('This token may not publish.');
    this.room(video.room).set(publishAs ? `${sub}#${publishAs}` : sub, {
      can_subscribe: !publishAs && (video.canSubscribe ?? true),
      can_publish: video.canPublish ?? true,
      can_publish_data: video.canPublishData ?? video.canPublish ?? true,
      can_publish_sources: (video.canPublishSources ?? []).map((name) => name.toUpperCase()),
    });
  }

  /** The permissions of those who are connected, by identity. */
  room(name: string) {
    if (!this.rooms.has(name)) this.rooms.set(name, new Map());
    return this.rooms.get(name);
  }

  /** What someone can publish in effect, or null if they are not listening. */
  sourcesOf(room: string, { id }) {
    const permission = this.room(room).get(id);
    if (!permission?.can_subscribe) return null;
    if (!permission.can_publish) return [];
    const listed = permission.can_publish_sources ?? [];
    return listed.length > 0 ? listed.toSorted() : ALL_SOURCES;
  }

  requestsFor(room: string, method?: string) {
    return this.requests.filter((one) => one.room === room && (!method || one.method === method));
  }

  private async serve(request) {
    const [, method] = /^\/twirp\/livekit\.RoomService\/(\w+)$/.exec(request.url) ?? [];
    if (request.method !== 'POST' || !method) throw { code: 'bad_route' };
    const body = await json(request);
    const token = request.headers.authorization?.replace('Bearer ', '');
    const { video } = await verify(token).catch(() => ({}));
    if (!video?.roomAdmin || video.room !== body.room) throw { code: 'unauthenticated' };

    this.requests.push({ method, ...body });
    await this.intercept?.({ method, ...body });
    const room = this.room(body.room);
    if (method === 'ListParticipants') {
      return {
        participants: [...room].map(([identity, permission]) => ({ identity, permission })),
      };
    }
    if (!['RemoveParticipant', 'UpdateParticipant'].includes(method)) throw { code: 'bad_route' };
    if (!room.has(body.identity)) throw { code: 'not_found' };
    if (method === 'RemoveParticipant') room.delete(body.identity);
    else room.set(body.identity, inSnakeCase(body.permission));
    return {};
  }
}

function inSnakeCase(message: object) {
  return Object.fromEntries(
    Object.entries(message).map(([key, value]) => [
      key.replace(/[A-Z]/g, '_$&').toLowerCase(),
      value,
    ]),
  );
}

export function useLiveKit() {
  const liveKit = new LiveKit();
  beforeAll(() => once(liveKit.http.listen(0, '127.0.0.1'), 'listening'));
  afterEach(() => (liveKit.intercept = undefined));
  afterAll(() => liveKit.http.close().closeAllConnections());
  return liveKit;
}
