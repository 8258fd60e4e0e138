import { table } from '../../../database/table';

export interface Avatar {
  readonly userId: string;
  readonly id: string;
  readonly contentType: string;
  readonly content: Buffer;
}

export const Avatars = table<Avatar>('avatars', {
  userId: { type: 'uuid', primary: true },
  id: 'uuid',
  contentType: 'text',
  content: 'bytea',
});

/** A signature cannot be used up, so each upload URL also has a row. */
export interface Upload {
  readonly id: string;
  readonly userId: string;
  readonly tokenVersion: number | null;
  readonly expiresAt: Date;
}

export const Uploads = table<Upload>('avatar_uploads', {
  id: { type: 'uuid', primary: true },
  userId: 'uuid',
  tokenVersion: { type: 'integer', nullable: true },
  expiresAt: 'timestamptz',
});
