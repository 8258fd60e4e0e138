// Passes bytes on and reads none of them: the cost of one more hop in Node.
const { Pool } = require('undici');
const { listen } = require('../listen');

const { origin, pathname: path } = new URL(process.env.UPSTREAM_URL);
const upstream = new Pool(origin);

listen((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const call = { path, method: 'POST', headers: request.headers, body: Buffer.concat(chunks) };
    upstream
      .stream(call, ({ statusCode, headers }) => response.writeHead(statusCode, headers))
      .catch((error) => response.destroy(error));
  });
});
