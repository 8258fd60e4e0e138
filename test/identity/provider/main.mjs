// An OpenID provider on loopback. Its parent sends it private keys, of which the first signs.
// oidc-provider takes its keys only at start, so each message starts a new one behind the same port.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

let handle;
const server = createServer((request, response) => handle(request, response));
await once(server.listen(0, '127.0.0.1'), 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;

process.on('disconnect', () => process.exit());
process.on('message', ({ keys, clientSecret }) => {
  const provider = new Provider(issuer, {
    jwks: { keys },
    clients: ['reporter', 'stranger'].map((id) => ({
      client_id: id,
      client_secret: clientSecret,
      grant_types: ['client_credentials'],
      redirect_uris: [],
      response_types: [],
    })),
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        getResourceServerInfo: (_, audience) => ({
          audience,
          scope: 'AUDITOR ADMIN',
          accessTokenFormat: 'jwt',
          jwt: { sign: { alg: 'RS256', kid: keys[0].kid } },
        }),
      },
    },
    ttl: { ClientCredentials: 600 },
  });
  handle = provider.callback();
  process.send(issuer);
});
process.send(issuer);
