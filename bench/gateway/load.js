const { Connection, encodeRequest } = require('./connection');
const { BLANK, nextMark } = require('./marks');
const { answerTo } = require('./workloads');

const NEWLINE = 0x0a;

/**
 * What one caller sends, and what it must get. Where the operation has blanks, each request fills
 * them with a new mark, which `tokenFor` gets too.
 */
function scriptOf(operation, tokenFor) {
  const body = JSON.stringify(operation);
  const answer = answerTo(operation);
  if (!body.includes(BLANK)) {
    const step = { token: tokenFor(), body, answer: Buffer.from(answer) };
    return () => step;
  }
  return () => {
    const mark = nextMark();
    return {
      token: tokenFor(mark),
      body: body.replaceAll(BLANK, mark),
      answer: Buffer.from(answer.replaceAll(BLANK, mark)),
    };
  };
}

/**
 * Runs each script on a connection of its own, for some `seconds` or for a number of `requests`.
 * A caller asks again as soon as it has its answer, which must be the service's, byte for byte.
 */
async function load(contender, scripts, { seconds = Infinity, requests = Infinity }) {
  const url = new URL(contender.url);
  const connections = await Promise.all(scripts.map(() => Connection.open(url)));
  const latencies = [];
  const start = performance.now();
  let sent = 0;

  async function call(script, connection) {
    while (sent++ < requests && performance.now() - start < 1000 * seconds) {
      const { token, body, answer } = script();
      const asked = performance.now();
      const got = await connection.send(encodeRequest(url, token, body));
      latencies.push(performance.now() - asked);
      if (!answer.equals(got.at(-1) === NEWLINE ? got.subarray(0, -1) : got)) {
        throw new Error(`Expected ${answer.subarray(0, 500)}\nbut got ${got.subarray(0, 500)}`);
      }
    }
  }

  try {
    await Promise.all(scripts.map((script, index) => call(script, connections[index])));
  } catch (cause) {
    throw new Error(`${contender.title} failed under load.`, { cause });
  } finally {
    for (const connection of connections) connection.close();
  }
  contender.answered += latencies.length;
  return { latencies, ms: performance.now() - start };
}

module.exports = { load, scriptOf };
