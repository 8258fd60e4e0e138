import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createLocalJWKSet } from 'jose';
import { z } from 'zod';
import type { IssuerConfig } from './config';
import { discoverKeys, fetchJson } from './discovery';
import type { Keys, KeySet } from './keys';

/** How long a key can outlive its withdrawal. */
const MAX_AGE_MS = 60_000;
const COOLDOWN_MS = 1000;
/** For discovery and the keys together. */
const TIMEOUT_MS = 3000;

const Jwks = z.object({ keys: z.array(z.looseObject({})) });

/**
 * The keys that a provider publishes, fetched when a token needs them. jose's remote set refuses a
 * new key during its cooldown, has no cooldown after a failure, and reads an answer of any size.
 */
export class PublishedKeys implements Keys {
  private known: { jwks: unknown; keySet: KeySet; until: number } | undefined;
  private discovered: { url: string; until: number } | undefined;
  private runningFetch: Promise<KeySet> | undefined;
  private nextFetch: Promise<KeySet> | undefined;
  private lastFetchAt = -Infinity;

  constructor(private readonly config: Pick<IssuerConfig, 'issuer' | 'jwksUrl'>) {}

  get inForce(): KeySet | undefined {
    return this.known && Date.now() < this.known.until ? this.known.keySet : undefined;
  }

  load(): Promise<KeySet> {
    return this.runningFetch ?? this.reload();
  }

  /** All who ask during a cooldown wait it out, and share the one fetch that follows. */
  reload(): Promise<KeySet> {
    const wait = Math.max(0, this.lastFetchAt + COOLDOWN_MS - performance.now());
    return (this.nextFetch ??= sleep(wait).then(() => {
      this.nextFetch = undefined;
      this.lastFetchAt = performance.now();
      return (this.runningFetch ??= this.fetch().finally(() => (this.runningFetch = undefined)));
    }));
  }

  private async fetch(): Promise<KeySet> {
    const until = Date.now() + MAX_AGE_MS;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const url = this.config.jwksUrl ?? (await this.discover(signal));
    const { data: jwks } = Jwks.safeParse(await fetchJson('key set', url, signal));
    if (!jwks) throw new Error('Its key set has no list of "keys".');

    const unchanged = isDeepStrictEqual(jwks, this.known?.jwks) ? this.known?.keySet : undefined;
    this.known = { jwks, keySet: unchanged ?? createLocalJWKSet(jwks), until };
    return this.known.keySet;
  }

  private async discover(signal: AbortSignal): Promise<string> {
    if (!this.discovered || this.discovered.until <= Date.now()) {
      const until = Date.now() + MAX_AGE_MS;
      this.discovered = { url: await discoverKeys(this.config.issuer, signal), until };
    }
    return this.discovered.url;
  }
}
