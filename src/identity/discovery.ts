import { z } from 'zod';

const MAX_DOCUMENT_BYTES = 2 ** 20;

const Discovery = z.object({ issuer: z.string(), jwks_uri: z.url({ protocol: /^https?$/ }) });

/** The URL of an issuer's keys, from its OpenID configuration. */
export async function discoverKeys(issuer: string, signal: AbortSignal): Promise<string> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const document = await fetchJson('OpenID configuration', url, signal);
  const { data } = Discovery.safeParse(document);
  if (!data) throw new Error('Its OpenID configuration has no "issuer" or no "jwks_uri".');
  if (data.issuer !== issuer) {
    const found = JSON.stringify(data.issuer.slice(0, 200));
    throw new Error(`Its OpenID configuration is for ${found}. "issuer" must match to the letter.`);
  }
  if (issuer.startsWith('https:') && new URL(data.jwks_uri).protocol !== 'https:') {
    throw new Error('Its OpenID configuration names a "jwks_uri" without https.');
  }
  return data.jwks_uri;
}

/** A provider's document. A failure names it as `what`, since its URL may hold a secret. */
export async function fetchJson(what: string, url: string, signal: AbortSignal): Promise<unknown> {
  const { username, password } = new URL(url);
  // `fetch` would refuse it too, and quote it.
  if (username || password) throw new Error(`The URL of its ${what} must not hold a password.`);

  const headers = { accept: 'application/json, application/jwk-set+json' };
  const response = await fetch(url, { headers, signal, redirect: 'manual' });
  if (response.status !== 200) {
    await response.body?.cancel();
    const advice = response.headers.has('location') ? ' Redirects are not followed.' : '';
    throw new Error(`Its ${what} came with the status ${response.status}, not 200.${advice}`);
  }

  const chunks: Uint8Array[] = [];
  let size = 0;
  const body: AsyncIterable<Uint8Array> | Uint8Array[] = response.body ?? [];
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_DOCUMENT_BYTES) throw new Error(`Its ${what} is larger than 1 MB.`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    throw new Error(`Its ${what} is not JSON.`);
  }
}
