import type { IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';
import { isFields, type ReportedError } from './result';

/** Where the common servers put a stack trace. */
const TRACE_KEY = /^(stack_?trace|back_?trace|trace_?back)$/i;
/** These may hold something else, such as the id of a trace. */
const POSSIBLE_TRACE_KEY = /^(stack|trace)$/i;
/** Node's, Java's and .NET's first frame, or Python's heading, with all that follows. */
const TRACE_IN_TEXT =
  /(\n[ \t]+at [^\n]*:(line )?\d+\)?(\r?\n|$)|\s?Traceback \(most recent call)[^]*/;
const MAX_DEPTH = 32;

/** Shorter text turns up in any message, and is no secret worth the name. */
const MIN_SECRET_LENGTH = 6;
/** A shorter cookie is a preference, such as a language. */
const MIN_COOKIE_LENGTH = 12;
const SECRET_NAME = /auth|cookie|credential|key|password|secret|session|sig|token/i;

/** What every call to an upstream carries, and no client and no log may get back. */
export function secretsOf(
  url: string,
  headers: Readonly<Record<string, string>>,
  fromEnvironment: readonly string[],
): string[] {
  const { password, searchParams } = new URL(url);
  const sent = [url, ...Object.values(headers)];
  return [
    unescape(password),
    ...[...searchParams].flatMap(([name, value]) => (SECRET_NAME.test(name) ? value : [])),
    ...fromEnvironment
      .map((text) => text.trim())
      .filter((text) => sent.some((value) => value.includes(text))),
  ];
}

/** The credentials among one call's headers: Usher's, the configured ones, and the client's. */
export function secretsIn(headers: IncomingHttpHeaders): string[] {
  return Object.entries(headers).flatMap(([name, value]) => {
    if (typeof value !== 'string' || !SECRET_NAME.test(name)) return [];
    // Without the scheme, as in `Bearer <token>`.
    if (name !== 'cookie') return value.replace(/^\w+ +/, '');
    const cookies = value.split(';').map((pair) => pair.replace(/^[^=]*=/, '').trim());
    return cookies.filter(({ length }) => length >= MIN_COOKIE_LENGTH);
  });
}

/** Gives what takes these secrets out of a text, also where JSON or a URL has escaped them. */
export function redactorOf(secrets: readonly string[]): (text: string) => string {
  const forms = secrets
    .filter(({ length }) => length >= MIN_SECRET_LENGTH)
    .map((secret) => secret.toWellFormed())
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length);
  return (text) =>
    [...new Set(forms)].reduce((rest, form) => rest.replaceAll(form, '[redacted]'), text);
}

/** A service's error without stack traces, and without the secrets of the request that it quotes. */
export function redact(error: ReportedError, redactor: (text: string) => string): ReportedError {
  function clean(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return redactor(value.replace(TRACE_IN_TEXT, ''));
    if (depth > MAX_DEPTH) return null;
    if (Array.isArray(value)) return value.map((item) => clean(item, depth + 1));
    if (!isFields(value)) return value;
    const kept = Object.entries(value).filter(([key, item]) => !isTrace(key, item));
    return Object.fromEntries(kept.map(([key, item]) => [key, clean(item, depth + 1)]));
  }
  // It has kept its shape: only text has changed, and none of an error's own keys is a trace's.
  return { ...(clean(error, 0) as ReportedError), path: error.path };
}

function isTrace(key: string, value: unknown): boolean {
  if (!POSSIBLE_TRACE_KEY.test(key)) return TRACE_KEY.test(key);
  return Array.isArray(value) || (typeof value === 'string' && /\n|\.\w+:\d/.test(value));
}
