import type { IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';
import { mapAsyncIterator } from '@graphql-tools/utils';
import type { MaybePromise } from '../../directives/options';
import { parseJson, stringifyJson } from '../../json';
import type { Forwarding } from '../callers';
import type { CallConfig } from '../config';
import { HttpClient } from './http';
import { redact, redactorOf, secretsIn, secretsOf } from './redaction';
import { toResult, type Request, type Result } from './result';
import { listen } from './socket';

export interface Call {
  /** Signs Usher's token for the caller. */
  readonly sign?: (audience: string) => MaybePromise<string | undefined>;
  /** The headers that `forward` names pass in each direction for which this has a key. */
  readonly client?: Partial<Forwarding['caller']>;
  readonly isMutation?: boolean;
}

/** The service gave no GraphQL result. */
export class CallError extends Error {
  override readonly name = 'CallError';

  constructor(
    message: string,
    /** The status of an answer that was not GraphQL, or the code of a connection's failure. */
    readonly detail: { readonly status?: number; readonly code?: string },
  ) {
    super(message);
  }
}

const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

const OWN_HEADERS = {
  accept: 'application/graphql-response+json, application/json',
  'content-type': 'application/json',
};

/** The one way to call an upstream. No error that it gives or throws holds one of its secrets. */
export class Service {
  /** Those that every call has. */
  readonly headers: Readonly<Record<string, string>>;
  private readonly secrets: readonly string[];
  private http: HttpClient | undefined;

  /** `fromEnvironment` is the text that usher.yml took from there. */
  constructor(
    private readonly config: CallConfig,
    fromEnvironment: readonly string[],
  ) {
    this.headers = { ...basicAuthorization(config.url), ...config.headers };
    this.secrets = secretsOf(config.url, this.headers, fromEnvironment);
  }

  /** @throws CallError */
  async send(request: Request, call: Call = {}): Promise<Result> {
    const token = await this.tokenFor(call);
    const headers = { ...OWN_HEADERS, ...this.headersFor(call, token) };
    const answer = await (this.http ??= new HttpClient(this.config))
      .post(stringifyJson(request), headers, !call.isMutation)
      .catch((cause: Error) => Promise.reject(this.failure(cause, headers)));

    const result = toResult(parseOrNothing(answer.text), answer.status);
    if (!result) {
      const { status } = answer;
      throw new CallError(`Its answer, with the status ${status}, is not a GraphQL result.`, {
        status,
      });
    }
    for (const name of this.config.forward.response) {
      const values = [answer.headers[name] ?? []].flat();
      const lines = name === 'set-cookie' || values.length < 2 ? values : [values.join(', ')];
      for (const line of lines) call.client?.addResponseHeader?.(name, line);
    }
    return this.redacted(result, headers);
  }

  /** A subscription's events. A failure is its last item. */
  async listen(request: Request, call: Call): Promise<AsyncIterable<Result | CallError>> {
    const headers = this.headersFor(call, await this.tokenFor(call));
    const events = listen(this.config, request, headers);
    return mapAsyncIterator(events, (event) =>
      event instanceof Error ? this.failure(event, headers) : this.redacted(event, headers),
    );
  }

  async close(): Promise<void> {
    const { http } = this;
    this.http = undefined;
    await http?.close();
  }

  private tokenFor({ sign, client }: Call): MaybePromise<string | undefined> {
    const { name, forward } = this.config;
    const isForwarded = client?.headers && forward.request.includes('authorization');
    // The prefix keeps it apart from the audience of every other token that Usher signs.
    return isForwarded || 'authorization' in this.headers ? undefined : sign?.(`upstream:${name}`);
  }

  private headersFor({ client }: Call, token: string | undefined): IncomingHttpHeaders {
    const headers: IncomingHttpHeaders = token ? { authorization: `Bearer ${token}` } : {};
    for (const name of this.config.forward.request) {
      const value = client?.headers?.[name];
      // A socket's connection parameter can be any text.
      const text = value?.toString().trim();
      if (text !== undefined && HEADER_VALUE.test(text)) headers[name] = text;
    }
    // Last, so that no client can set one of them.
    return Object.assign(headers, this.headers);
  }

  private redacted(result: Result, sent: IncomingHttpHeaders): Result {
    if (result.errors.length === 0) return result;
    const redactor = redactorOf([...this.secrets, ...secretsIn(sent)]);
    return { ...result, errors: result.errors.map((error) => redact(error, redactor)) };
  }

  /** A failure to connect to any of a name's addresses has a code, but no message. */
  private failure({ message, code }: NodeJS.ErrnoException, sent: IncomingHttpHeaders): CallError {
    const redactor = redactorOf([...this.secrets, ...secretsIn(sent)]);
    return new CallError(redactor(message || String(code)), { code });
  }
}

/** What a user name and a password in a URL stand for. */
export function basicAuthorization(url: string): { authorization?: string } {
  const { username, password } = new URL(url);
  if (!username && !password) return {};
  const credentials = Buffer.from(`${unescape(username)}:${unescape(password)}`);
  return { authorization: `Basic ${credentials.toString('base64')}` };
}

/** The parser's own error would quote the text. */
function parseOrNothing(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}
