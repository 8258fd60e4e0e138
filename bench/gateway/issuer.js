const { generateKeyPairSync, sign } = require('node:crypto');
const { once } = require('node:events');
const { createServer } = require('node:http');

const ISSUER = 'https://id.example.com/';
const AUDIENCE = 'bench';
const TOKEN_SECONDS = 3600;

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** An identity provider on loopback. Each of its two keys has its algorithm's name as its id. */
async function startIssuer(stage) {
  const pairs = {
    RS256: generateKeyPairSync('rsa', { modulusLength: 2048 }),
    ES256: generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  };
  const keys = Object.entries(pairs).map(([alg, { publicKey }]) => ({
    ...publicKey.export({ format: 'jwk' }),
    alg,
    kid: alg,
    use: 'sig',
  }));

  const server = createServer((_request, response) => {
    response.writeHead(200, { 'content-type': 'application/json', connection: 'close' });
    response.end(JSON.stringify({ keys }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  stage.defer(() => server.close());

  return {
    environment: { ISSUER, AUDIENCE, JWKS_URL: `http://127.0.0.1:${server.address().port}/keys` },
    tokenFor(sub, alg = 'RS256') {
      const iat = Math.floor(Date.now() / 1000);
      const claims = { iss: ISSUER, aud: AUDIENCE, sub, iat, exp: iat + TOKEN_SECONDS };
      const signed = `${encode({ alg, kid: alg, typ: 'JWT' })}.${encode(claims)}`;
      const key = { key: pairs[alg].privateKey, dsaEncoding: 'ieee-p1363' };
      return `${signed}.${sign('sha256', Buffer.from(signed), key).toString('base64url')}`;
    },
  };
}

module.exports = { startIssuer };
