// y-websocket's own server: no caller, no guard and no storage.
const { createServer } = require('node:http');
const { setupWSConnection } = require('@y/websocket-server/utils');
const { WebSocketServer } = require('ws');

const server = createServer();
new WebSocketServer({ server }).on('connection', setupWSConnection);
server.listen(0, '127.0.0.1', () => {
  // The harness waits for a URL of this form.
  console.log(`http://127.0.0.1:${server.address().port}/graphql`);
});
process.once('SIGTERM', () => process.exit());
