import { errors, jwtVerify, type JSONWebKeySet, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import type { EntityManager } from 'typeorm';
import type { Notifications } from '../../database/notifications';
import {
  ALGORITHM,
  importSigningKey,
  ISSUER,
  signToken,
  type SigningKey,
} from '../../identity/signing-key';
import { UpstreamSigner } from '../../identity/upstream-signer';
import {
  ensureKey,
  KEYS_TOPIC,
  lapseOf,
  readKeys,
  signerAmong,
  type StoredKey,
} from './stored-keys';

const RETRY_MS = 500;

type Key = StoredKey & SigningKey;

interface Options {
  readonly db: EntityManager;
  readonly notifications: Notifications;
  /** The life of an access token. */
  readonly tokenSeconds: number;
  readonly onError: (error: unknown) => void;
}

/** This process's copy of the keys that sign Usher's tokens. It follows the database's. */
export class SigningKeys {
  private keys: readonly Key[] = [];
  private readonly upstreamSigner = new UpstreamSigner();
  private readonly watchers = new Set<() => void>();
  private lastRead: Promise<unknown> = Promise.resolve();
  private nextRead: Promise<void> | undefined;
  private retry: NodeJS.Timeout | undefined;
  private isClosed = false;

  private constructor(private readonly options: Options) {}

  static async open(options: Options): Promise<SigningKeys> {
    await ensureKey(options.db);
    const keys = new SigningKeys(options);
    options.notifications.listen(KEYS_TOPIC, () => keys.catchUp());
    await keys.reload();
    return keys;
  }

  get publicKeys(): JSONWebKeySet {
    return { keys: this.keys.filter(({ id }) => this.honours(id)).map((key) => key.published) };
  }

  sign(claims: JWTPayload, audience: string, seconds: number): Promise<string> {
    return signToken(this.signer, claims, audience, seconds);
  }

  signForUpstream(claims: JWTPayload, audience: string): Promise<string> {
    return this.upstreamSigner.sign(this.signer, claims, audience);
  }

  /**
   * Gives a token's claims, and its key's id as `kid`.
   *
   * @throws one of jose's errors, unless the token and its key are both in force.
   */
  async verify(token: string, audience: string): Promise<JWTPayload> {
    const options = { algorithms: [ALGORITHM], issuer: ISSUER, audience };
    const { payload, protectedHeader } = await jwtVerify(token, this.keyFor, options);
    return { ...payload, kid: protectedHeader.kid };
  }

  /** Whether tokens of this key still count. */
  honours(id: string): boolean {
    const key = this.find(id);
    return key !== undefined && lapseOf(key, this.options.tokenSeconds) > Date.now();
  }

  /** Calls back whenever a key has been retired. Returns how to stop. */
  watch(onRetired: () => void): () => void {
    const watcher = (): void => onRetired();
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.retry);
    await this.lastRead;
  }

  private get signer(): Key {
    const key = signerAmong(this.keys);
    if (!key) throw new Error('No signing key is in force. Run "usher keys rotate".');
    return key;
  }

  private find(id: string | undefined): Key | undefined {
    return this.keys.find((key) => key.id === id);
  }

  private readonly keyFor: JWTVerifyGetKey = async ({ kid }) => {
    // Another replica may have heard of a new key first.
    if (kid !== undefined && !this.find(kid)) await this.reload();
    const key = this.find(kid);
    if (!key || !this.honours(key.id)) throw new errors.JWKSNoMatchingKey();
    return key.publicKey;
  };

  /** A retirement is announced once, so a read that fails is repeated. */
  private catchUp(): void {
    clearTimeout(this.retry);
    if (this.isClosed) return;
    this.reload().catch((error: unknown) => {
      this.options.onError(error);
      this.retry = setTimeout(() => this.catchUp(), RETRY_MS).unref();
    });
  }

  /** One read runs at a time, and all who ask meanwhile share the next. */
  private reload(): Promise<void> {
    if (this.nextRead) return this.nextRead;
    const read = this.lastRead.then(() => {
      this.nextRead = undefined;
      return this.read();
    });
    this.lastRead = read.catch(() => undefined);
    return (this.nextRead = read);
  }

  private async read(): Promise<void> {
    const before = this.keys;
    const stored = await readKeys(this.options.db);
    this.keys = await Promise.all(
      stored.map(async (key) => ({
        ...(this.find(key.id) ?? (await importSigningKey(key.id, key.jwk))),
        ...key,
      })),
    );
    if (before.some(({ id }) => !this.find(id))) for (const wake of [...this.watchers]) wake();
  }
}
