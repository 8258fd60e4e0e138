import { table } from '../../../database/table';

export const TOKEN_PREFIX = 'usher_agent_';

export interface AgentToken {
  readonly id: string;
  readonly userId: string;
  readonly name: string;
  readonly hash: string;
  readonly lastCharacters: string;
  readonly createdAt: Date;
  readonly expiresAt: Date;
  readonly revokedAt: Date | null;
  readonly lastUsedAt: Date | null;
}

export const AgentTokens = table<AgentToken>('agent_tokens', {
  id: { type: 'uuid', primary: true },
  userId: 'uuid',
  name: 'text',
  hash: 'text',
  lastCharacters: 'text',
  createdAt: 'timestamptz',
  expiresAt: 'timestamptz',
  revokedAt: { type: 'timestamptz', nullable: true },
  lastUsedAt: { type: 'timestamptz', nullable: true },
});
