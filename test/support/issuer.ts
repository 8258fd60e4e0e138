import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';

export async function createKey(alg = 'ES256', header: object = { kid: randomUUID() }) {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  return {
    header: { alg, ...header },
    privateKey,
    jwk: { ...(await exportJWK(publicKey)), ...header },
  };
}

/** An identity provider that publishes its keys on loopback. */
export class TestIssuer {
  keys = [];
  fetches = 0;
  /** Set it to answer with something other than the keys. */
  answer: ((response) => void) | undefined;
  /** Set it to answer with something other than the OpenID configuration. */
  describe: ((response) => void) | undefined;
  config;

  private readonly server = createServer(({ url }, response) => {
    if (url === '/.well-known/openid-configuration') {
      if (this.describe) return this.describe(response);
      const { issuer, jwksUrl } = this.config;
      return response.end(JSON.stringify({ issuer, jwks_uri: jwksUrl }));
    }
    this.fetches++;
    if (this.answer) return this.answer(response);
    response.end(JSON.stringify({ keys: this.keys.map(({ jwk }) => jwk) }));
  });

  async start() {
    this.keys = [await createKey()];
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const issuer = `http://127.0.0.1:${this.server.address().port}/`;
    this.config = {
      issuer,
      audience: 'notes-app',
      jwksUrl: `${issuer}jwks`,
      algorithms: ['ES256', 'RS256'],
    };
    return this;
  }

  /** A token for a new subject, unless the claims name one. */
  token(claims: object = {}, { header, privateKey } = this.keys[0]) {
    const { issuer: iss, audience: aud } = this.config;
    const exp = Math.floor(Date.now() / 1000) + 600;
    return new SignJWT({ iss, aud, exp, sub: randomUUID(), ...claims })
      .setProtectedHeader(header)
      .sign(privateKey);
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }
}
