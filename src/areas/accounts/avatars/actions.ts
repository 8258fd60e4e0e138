import { randomUUID } from 'node:crypto';
import { errors } from 'jose';
import { LessThan } from 'typeorm';
import type { RateLimit } from '../../../database/rate-limits';
import { UsherError } from '../../../errors/usher-error';
import { oneOf } from '../../../errors/wording';
import { credentialOf } from '../../context';
import { badInput } from '../../input';
import type { Context, Services } from '../context';
import type { CreateAvatarUploadPayload } from '../generated';
import { Avatars, Uploads, type Upload } from './entities';
import { IMAGE_TYPES, imageTypeOf, MAX_BYTES } from './images';
import { urlOf } from './urls';

/** Keeps the URL's token from passing for an access token, and the other way round. */
const AUDIENCE = 'usher:avatar-upload';
const UPLOAD_SECONDS = 300;
const UPLOADS: RateLimit = { name: 'avatars', counts: 'uploads', attempts: 30, seconds: 60 };

export async function createUpload(
  context: Context,
  contentType: string,
): Promise<CreateAvatarUploadPayload> {
  const { db, services } = context;
  if (!IMAGE_TYPES.includes(contentType.toLowerCase())) {
    throw badInput('contentType', `must be ${oneOf(IMAGE_TYPES)}`);
  }
  const { userId, tokenVersion } = credentialOf(context);
  await services.rateLimits.spend([UPLOADS, userId]);

  const [id, expiresAt] = [randomUUID(), new Date(Date.now() + UPLOAD_SECONDS * 1000)];
  await db.delete(Uploads, { userId, expiresAt: LessThan(new Date()) });
  await db.insert(Uploads, { id, userId, tokenVersion, expiresAt });
  const token = await services.signingKeys.sign({ upload: id }, AUDIENCE, UPLOAD_SECONDS);
  return { uploadUrl: urlOf(context, `?token=${token}`), expiresAt, maxBytes: MAX_BYTES };
}

/** @throws UsherError unless the token is in force, and has not been used. */
export async function findUpload(
  { signingKeys, database }: Services,
  token: unknown,
): Promise<Upload> {
  const claims = await signingKeys.verify(String(token), AUDIENCE).catch((error: unknown) => {
    throw error instanceof errors.JOSEError ? invalidUrl() : error;
  });
  const upload = await database.manager.findOneBy(Uploads, { id: String(claims.upload) });
  if (!upload || upload.expiresAt <= new Date()) throw invalidUrl();
  return upload;
}

/** Gives the picture's id. */
export async function storeAvatar(
  { db }: Context,
  upload: Upload,
  content: Buffer,
): Promise<string> {
  const contentType = imageTypeOf(content);
  if (!contentType) {
    throw new UsherError('BAD_USER_INPUT', 'NOT_AN_IMAGE', 'The file is no PNG, JPEG or WebP.');
  }
  const { affected } = await db.delete(Uploads, { id: upload.id });
  if (affected !== 1) throw invalidUrl();
  const id = randomUUID();
  await db.upsert(Avatars, { userId: upload.userId, id, contentType, content }, ['userId']);
  return id;
}

export async function removeAvatar({ db }: Context, userId: string): Promise<void> {
  await db.delete(Avatars, { userId });
  await db.delete(Uploads, { userId });
}

function invalidUrl(): UsherError {
  const message = 'This URL has ended, or has been used. Get one from "createAvatarUpload".';
  return new UsherError('FORBIDDEN', 'UPLOAD_URL_INVALID', message);
}
