const { fork } = require('node:child_process');
const { once } = require('node:events');
const { closeSync, openSync, readFileSync } = require('node:fs');
const { createInterface } = require('node:readline');

const LOG_TAIL = 2000;

const tailOf = (logFile) => readFileSync(logFile, 'utf8').slice(-LOG_TAIL);

/**
 * Starts a server on a free loopback port, with the probe inside it. It takes this process's Node
 * options, so `node --cpu-prof` on a suite profiles its servers too.
 */
function startProcess([script, ...args], environment, logFile) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('USHER_'));
  const log = openSync(logFile, 'w');
  const child = fork(script, args, {
    execArgv: [...process.execArgv, '--expose-gc', '--require', require.resolve('./probe')],
    env: {
      ...Object.fromEntries(inherited),
      NODE_ENV: 'production',
      HOST: '127.0.0.1',
      PORT: '0',
      ...environment,
    },
    stdio: ['ignore', 'pipe', log, 'ipc'],
  });
  closeSync(log);

  const exited = once(child, 'exit');
  const unlessExited = (promise) =>
    Promise.race([
      promise,
      exited.then(() => {
        throw new Error(`${script} has ended:\n${tailOf(logFile)}`);
      }),
    ]);

  return {
    url: unlessExited(printedUrl(child.stdout)),
    /** The probe's counters. See probe.js. */
    async usage(options = {}) {
      child.send(options);
      const [usage] = await unlessExited(once(child, 'message'));
      return usage;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

function printedUrl(output) {
  return new Promise((resolve) => {
    createInterface(output).on('line', (line) => {
      const [url] = /http:\S+\/graphql/.exec(line) ?? [];
      if (url) resolve(url);
    });
  });
}

module.exports = { startProcess, tailOf };
