import {
  LoginDocument,
  LogoutDocument,
  RefreshAccessTokenDocument,
  RegisterDocument,
  type RegisterInput,
} from '../generated';
import { dataOf, operationOf, post, type Operation, type Result } from './http';
import { readPastedToken, readTokens, type Tokens } from './tokens';

export interface SessionStatus {
  username?: string;
  /** The server's message, when it was the server that ended the session. */
  endedBecause?: string;
}

const TOKEN_FAULTS: readonly unknown[] = ['TOKEN_EXPIRED', 'TOKEN_STALE', 'TOKEN_INVALID'];

/** No new token helps against these. */
const ACCOUNT_FAULTS: readonly unknown[] = ['ACCOUNT_BANNED', 'ACCOUNT_DELETED', 'DEMO_ACCOUNT'];

function faultIn(
  { errors = [] }: Result<unknown>,
  reasons: readonly unknown[],
): string | undefined {
  return errors.find(({ extensions }) => reasons.includes(extensions?.reason))?.message;
}

export function blamesCredential(result: Result<unknown>): boolean {
  return faultIn(result, [...TOKEN_FAULTS, ...ACCOUNT_FAULTS]) !== undefined;
}

/** One sign-in. Its tokens rotate in place, so a late answer cannot touch a later sign-in. */
interface SignIn {
  tokens: Tokens;
  refreshing?: Promise<void>;
}

export interface Credential {
  authorization?: string;
  /** Resolves to the same sign-in's next credential, or to nothing if that sign-in is over. */
  renew(refusal?: Result<unknown>): Promise<Credential | undefined>;
}

const ANONYMOUS: Credential = { renew: () => Promise.resolve(undefined) };

/** Who this browser tab is signed in as. */
export class Session {
  status: SessionStatus;
  #current?: SignIn;
  readonly #watchers = new Set<() => void>();

  constructor(
    /** Where Usher's own fields are. */
    readonly endpoint: URL,
    tokens?: Tokens,
    /** Where the explorer's operations go. Without accounts, it is another route. */
    readonly served = endpoint,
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
    const operation = operationOf(LoginDocument, { identifier, password });
    await this.#enter(readTokens(dataOf(await post(this.endpoint, operation)).login));
  }

  async register(input: RegisterInput): Promise<void> {
    const operation = operationOf(RegisterDocument, { input });
    await this.#enter(readTokens(dataOf(await post(this.endpoint, operation)).register));
  }

  /** Calls with a token from elsewhere, which cannot be renewed. */
  async adopt(pasted: string): Promise<void> {
    await this.#enter(readPastedToken(pasted));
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
  async send<Data>(
    operation: Operation<Data>,
    headers: HeadersInit = {},
    endpoint = this.endpoint,
  ): Promise<Result<Data>> {
    const attempt = ({ authorization }: Credential): Promise<Result<Data>> => {
      const signed = new Headers(headers);
      if (authorization) signed.set('authorization', authorization);
      return post(endpoint, operation, signed);
    };
    if (new Headers(headers).has('authorization')) return attempt(ANONYMOUS);

    const credential = await this.credential();
    const result = await attempt(credential);
    const renewed = blamesCredential(result) && (await credential.renew(result));
    // With `data`, part of the operation ran, and a mutation must not run twice.
    return renewed && result.data === undefined ? attempt(renewed) : result;
  }

  async #enter(tokens: Tokens): Promise<void> {
    const previous = this.#current;
    this.#become({ tokens });
    await this.#revoke(previous);
  }

  #credentialOf(signIn: SignIn): Credential {
    const { tokens } = signIn;
    return {
      authorization: `Bearer ${tokens.accessToken}`,
      renew: async (refusal) => {
        const { refreshToken } = tokens;
        if (refreshToken === undefined) return undefined;
        const closure = refusal && faultIn(refusal, ACCOUNT_FAULTS);
        if (closure && signIn === this.#current) this.#become(undefined, closure);
        if (signIn === this.#current && signIn.tokens === tokens) {
          // Spending a refresh token twice revokes its chain, so callers share one refresh.
          signIn.refreshing ??= this.#refresh(signIn, refreshToken).finally(
            () => delete signIn.refreshing,
          );
          await signIn.refreshing;
        }
        return signIn === this.#current ? this.#credentialOf(signIn) : undefined;
      },
    };
  }

  async #refresh(signIn: SignIn, refreshToken: string): Promise<void> {
    const operation = operationOf(RefreshAccessTokenDocument, { refreshToken });
    const result = await post(this.endpoint, operation);
    const refusal = result.errors?.find(({ extensions }) => extensions?.code === 'UNAUTHENTICATED');
    if (!refusal) signIn.tokens = readTokens(dataOf(result).refreshAccessToken);
    else if (signIn === this.#current) this.#become(undefined, refusal.message);
  }

  async #revoke(signIn: SignIn | undefined): Promise<void> {
    if (!signIn) return;
    await Promise.allSettled([signIn.refreshing]);
    const { refreshToken } = signIn.tokens;
    if (refreshToken === undefined) return;
    dataOf(await post(this.endpoint, operationOf(LogoutDocument, { refreshToken })));
  }

  #become(signIn: SignIn | undefined, endedBecause?: string): void {
    this.#current = signIn;
    this.status = { username: signIn?.tokens.username, endedBecause };
    for (const watcher of this.#watchers) watcher();
  }
}
