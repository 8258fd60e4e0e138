import { table } from '../../../database/table';

export const KEY_PREFIX = 'usher_key_';

export interface ApiKey {
  readonly id: string;
  readonly tenantId: string;
  readonly name: string;
  readonly hash: string;
  readonly lastCharacters: string;
  readonly creatorId: string;
  readonly createdAt: Date;
  readonly expiresAt: Date | null;
  readonly revokedAt: Date | null;
  readonly lastUsedAt: Date | null;
}

export const ApiKeys = table<ApiKey>('api_keys', {
  id: { type: 'uuid', primary: true },
  tenantId: 'uuid',
  name: 'text',
  hash: 'text',
  lastCharacters: 'text',
  creatorId: 'uuid',
  createdAt: 'timestamptz',
  expiresAt: { type: 'timestamptz', nullable: true },
  revokedAt: { type: 'timestamptz', nullable: true },
  lastUsedAt: { type: 'timestamptz', nullable: true },
});
