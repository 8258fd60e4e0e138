import type { GraphQLResolveInfo } from 'graphql';
import type { RateLimit } from '../../../database/rate-limits';
import { loadUser } from '../../accounts';
import { callerId } from '../../context';
import type { Context } from '../context';
import type { CreateMediaTokenInput, CreateMediaTokenPayload } from '../generated';
import { lockRoom } from '../../rooms';
import { LiveKitRoom, TOKEN_SECONDS } from './livekit';
import { sourcesFor } from './sources';
import { checkCallNow, keepCall } from './tasks';

/** Each token costs a request to LiveKit, whose Cloud limits them for the whole project. */
const TOKENS: RateLimit = { name: 'media', counts: 'media tokens', attempts: 30, seconds: 60 };

/** The room is locked, so a kick comes before the token, or finds its call. */
export async function createMediaToken(
  context: Context,
  input: CreateMediaTokenInput,
  info: GraphQLResolveInfo,
): Promise<CreateMediaTokenPayload> {
  const { db, services } = context;
  const { id } = await lockRoom(context, input.roomId);
  const room = await LiveKitRoom.open(services.settings, id);
  const user = await loadUser(db, callerId(context));
  if (!user) throw new Error("The caller's account is locked, but was not found.");
  await services.rateLimits.spend([TOKENS, user.id]);

  const held = await services.authorizer.capabilities(context, { scope: 'room', id, info });
  const sources = sourcesFor(held);
  const token = await room.signToken(user, sources);
  await keepCall(db, id);
  await checkCallNow(db, id);
  return { url: room.url, token, expiresIn: TOKEN_SECONDS, sources };
}
