const { createServer } = require('node:http');

/** Longer than a run, so that no contender loses its connections while the others have their turn. */
const KEEP_ALIVE_MS = 600_000;

/** Serves where the suite says, and prints the address that the suite waits for. */
function listen(handler) {
  const { HOST, PORT } = process.env;
  // Hive Gateway catches this signal and leaves the server open, so its process would stay.
  process.once('SIGTERM', () => process.exit());
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, handler);
  server.listen(Number(PORT), HOST, () => {
    console.log(`http://${HOST}:${server.address().port}/graphql`);
  });
}

module.exports = { listen };
