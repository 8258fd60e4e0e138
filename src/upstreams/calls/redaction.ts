import { isFields, type ReportedError } from './result';

/** Where the common servers put a stack trace. */
const STACK_KEY = /^(stack|stack_?trace|back_?trace|trace_?back|trace)$/i;
/** A frame of Node's, Java's or .NET's, with all that follows. */
const STACK_IN_MESSAGE = /\n[ \t]+at [^\n]*(:\d+|\))[^]*$/;
const MAX_DEPTH = 32;

/** Shorter text turns up in any message, and is no secret worth the name. */
const MIN_SECRET_LENGTH = 6;
const SECRET_HEADER = /auth|cookie|credential|key|password|secret|token/;

/** What an upstream is sent that no client and no log may get back. The longest come first. */
export function secretsOf(
  url: string,
  headers: Readonly<Record<string, string>>,
  fromEnvironment: readonly string[],
): string[] {
  const { password, searchParams } = new URL(url);
  const sent = [url, ...Object.values(headers)];
  const secrets = [
    password,
    ...searchParams.values(),
    // Without the scheme, as in `Bearer <token>`.
    ...Object.entries(headers).map(([name, value]) =>
      SECRET_HEADER.test(name) ? value.replace(/^\w+ +/, '') : '',
    ),
    ...fromEnvironment
      .map((text) => text.trim())
      .filter((text) => sent.some((value) => value.includes(text))),
  ];
  return secrets.filter((s) => s.length >= MIN_SECRET_LENGTH).sort((a, b) => b.length - a.length);
}

export function withoutSecrets(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[redacted]'), text);
}

/** A service's error without stack traces, and without the secrets of the request that it quotes. */
export function redact(error: ReportedError, secrets: readonly string[]): ReportedError {
  function clean(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return withoutSecrets(value, secrets);
    if (depth > MAX_DEPTH) return null;
    if (Array.isArray(value)) return value.map((item) => clean(item, depth + 1));
    if (!isFields(value)) return value;
    const kept = Object.entries(value).filter(([key]) => !STACK_KEY.test(key));
    return Object.fromEntries(kept.map(([key, item]) => [key, clean(item, depth + 1)]));
  }
  const message = error.message.replace(STACK_IN_MESSAGE, '');
  // It has kept its shape: only text has changed, and none of an error's own keys is a stack's.
  return { ...(clean({ ...error, message }, 0) as ReportedError), path: error.path };
}
