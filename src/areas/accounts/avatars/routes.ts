import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { phaseOf, Trail } from '../../../audit/trail';
import { toUuid } from '../../../database/uuid';
import { UsherError } from '../../../errors/usher-error';
import { authorize, write } from '../../context';
import type { Services } from '../context';
import { contextBehind } from '../request-context';
import { findUpload, storeAvatar } from './actions';
import { Avatars } from './entities';
import { MAX_BYTES } from './images';
import { ROUTE, urlOf } from './urls';

/** A browser that is shown a picture as a page must run nothing of it, whatever it holds. */
const PICTURE_HEADERS = {
  'cache-control': 'private, max-age=300',
  'content-security-policy': "default-src 'none'; sandbox",
  'cross-origin-resource-policy': 'cross-origin',
  'x-content-type-options': 'nosniff',
};

const STATUSES: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  IMAGE_TOO_LARGE: 413,
  NOT_AN_IMAGE: 415,
};

interface Put {
  readonly Querystring: { readonly token?: unknown };
  readonly Body: Buffer | undefined;
}

export function serveAvatars(app: FastifyInstance, services: Services): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.setErrorHandler(refuse);

  const config = { corsMethods: ['PUT'] };
  // The preflight needs a route that names the methods.
  app.options(ROUTE, { config }, (_, reply) => reply.code(204).send());
  app.put<Put>(ROUTE, {
    config,
    bodyLimit: MAX_BYTES,
    // No body is read for someone without a URL.
    onRequest: async ({ query }) => void (await findUpload(services, query.token)),
    handler: (request) => receive(services, request),
  });

  app.get<{ Params: { readonly id: string } }>(`${ROUTE}/:id`, async ({ params }, reply) => {
    const id = toUuid(params.id);
    const avatar = id && (await services.database.manager.findOneBy(Avatars, { id }));
    if (!avatar) throw new UsherError('NOT_FOUND', 'AVATAR_NOT_FOUND', 'There is no such picture.');
    return reply.headers(PICTURE_HEADERS).type(avatar.contentType).send(avatar.content);
  });
}

async function receive(
  services: Services,
  request: FastifyRequest<Put>,
): Promise<{ avatarUrl: string }> {
  const upload = await findUpload(services, request.query.token);
  const credential = { userId: upload.userId, tokenVersion: upload.tokenVersion ?? undefined };
  const context = contextBehind(services, request, credential, new Trail('uploadAvatar'));
  try {
    const id = await write(context, async (locked) => {
      await authorize(locked, 'user:edit-self');
      return storeAvatar(locked, upload, request.body ?? Buffer.alloc(0));
    });
    return { avatarUrl: urlOf(context, `/${id}`) };
  } catch (error) {
    if (error instanceof UsherError) {
      const { code, reason } = error;
      services.auditLog.add(context.trail.toEvent(phaseOf(code), { code, reason }));
    }
    throw error;
  }
}

/** What it throws goes on to the server's own handler. */
function refuse(cause: FastifyError | UsherError, _: unknown, reply: FastifyReply): FastifyReply {
  const tooLarge = `A picture may take ${MAX_BYTES} bytes.`;
  const error =
    cause.code === 'FST_ERR_CTP_BODY_TOO_LARGE'
      ? new UsherError('BAD_USER_INPUT', 'IMAGE_TOO_LARGE', tooLarge)
      : cause;
  if (!(error instanceof UsherError)) throw error;
  const { code, reason, message, extensions } = error;
  return reply
    .code(STATUSES[reason] ?? STATUSES[code] ?? 503)
    .send({ errors: [{ message, extensions }] });
}
