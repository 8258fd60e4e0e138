import { dataOf, post, type Operation, type Result } from './http';
import { OPERATIONS } from './operations';
import { readTokens, type SignInPayload, type Tokens } from './tokens';

export interface SessionStatus {
  username?: string;
  /** The server's message, when it was the server that ended the session. */
  endedBecause?: string;
}

const TOKEN_FAULTS: readonly unknown[] = ['TOKEN_EXPIRED', 'TOKEN_STALE', 'TOKEN_INVALID'];

export function blamesToken({ errors = [] }: Result<unknown>): boolean {
  return errors.some(({ extensions }) => TOKEN_FAULTS.includes(extensions?.reason));
}

/** One sign-in. Its tokens rotate in place, so a late answer cannot touch a later sign-in. */
interface SignIn {
  tokens: Tokens;
  refreshing?: Promise<void>;
}

export interface Credential {
  authorization?: string;
  /** Resolves to the same sign-in's next credential, or to nothing if that sign-in is over. */
  renew(): Promise<Credential | undefined>;
}

const ANONYMOUS: Credential = { renew: () => Promise.resolve(undefined) };

/** Who this browser tab is signed in as. */
export class Session {
  status: SessionStatus;
  #current?: SignIn;
  readonly #watchers = new Set<() => void>();

  constructor(
    readonly endpoint: URL,
    tokens?: Tokens,
  ) {
    this.#current = tokens && { tokens };
    this.status = { username: tokens?.username };
  }

  get tokens(): Tokens | undefined {
    return this.#current?.tokens;
  }

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  };

  async signIn(identifier: string, password: string): Promise<void> {
    const operation = { query: OPERATIONS.login, variables: { identifier, password } };
    const { login } = dataOf(await post<{ login: SignInPayload }>(this.endpoint, operation));
    const previous = this.#current;
    this.#become({ tokens: readTokens(login) });
    await this.#revoke(previous);
  }

  async signOut(): Promise<void> {
    const previous = this.#current;
    this.#become(undefined);
    await this.#revoke(previous);
  }

  async credential(): Promise<Credential> {
    const signIn = this.#current;
    if (!signIn) return ANONYMOUS;
    if (Date.now() < signIn.tokens.refreshAt) return this.#credentialOf(signIn);
    return (await this.#credentialOf(signIn).renew()) ?? ANONYMOUS;
  }

  /** Sends an operation as the signed-in user, unless `headers` name a caller of their own. */
  async send<Data>(operation: Operation, headers: HeadersInit = {}): Promise<Result<Data>> {
    const attempt = ({ authorization }: Credential): Promise<Result<Data>> => {
      const signed = new Headers(headers);
      if (authorization) signed.set('authorization', authorization);
      return post(this.endpoint, operation, signed);
    };
    if (new Headers(headers).has('authorization')) return attempt(ANONYMOUS);

    const credential = await this.credential();
    const result = await attempt(credential);
    const renewed = blamesToken(result) && (await credential.renew());
    // With `data`, part of the operation ran, and a mutation must not run twice.
    return renewed && result.data === undefined ? attempt(renewed) : result;
  }

  #credentialOf(signIn: SignIn): Credential {
    const { tokens } = signIn;
    return {
      authorization: `Bearer ${tokens.accessToken}`,
      renew: async () => {
        if (signIn === this.#current && signIn.tokens === tokens) {
          // Spending a refresh token twice revokes its chain, so callers share one refresh.
          signIn.refreshing ??= this.#refresh(signIn).finally(() => delete signIn.refreshing);
          await signIn.refreshing;
        }
        return signIn === this.#current ? this.#credentialOf(signIn) : undefined;
      },
    };
  }

  async #refresh(signIn: SignIn): Promise<void> {
    const { refreshToken } = signIn.tokens;
    const operation = { query: OPERATIONS.refresh, variables: { refreshToken } };
    const result = await post<{ refreshAccessToken: SignInPayload }>(this.endpoint, operation);
    const refusal = result.errors?.find(({ extensions }) => extensions?.code === 'UNAUTHENTICATED');
    if (!refusal) signIn.tokens = readTokens(dataOf(result).refreshAccessToken);
    else if (signIn === this.#current) this.#become(undefined, refusal.message);
  }

  async #revoke(signIn: SignIn | undefined): Promise<void> {
    if (!signIn) return;
    await Promise.allSettled([signIn.refreshing]);
    const { refreshToken } = signIn.tokens;
    dataOf(await post(this.endpoint, { query: OPERATIONS.logout, variables: { refreshToken } }));
  }

  #become(signIn: SignIn | undefined, endedBecause?: string): void {
    this.#current = signIn;
    this.status = { username: signIn?.tokens.username, endedBecause };
    for (const watcher of this.#watchers) watcher();
  }
}
