const { spawn } = require('node:child_process');

const GRACE_MS = 15_000;

// The caller's database and settings must not reach the server, nor an outer npm's project the installs.
const FOREIGN = /^(DATABASE_URL|HOST|NODE_PATH|USHER_.*|npm_(command|config_local_prefix))$/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOREIGN.test(name))),
  PORT: '0',
};

const running = new Set();

/** Starts a program in a process group of its own, so that `stop` reaches what npm starts in turn. */
function start(program, args, cwd) {
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const started = { stdout: '', stderr: '', stop };
  child.stdout.setEncoding('utf8').on('data', (text) => (started.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (started.stderr += text));
  child.on('error', (error) => (started.stderr += error.message));
  started.exited = new Promise((resolve) => child.on('close', resolve)).finally(() =>
    running.delete(started),
  );
  running.add(started);

  function signal(name) {
    try {
      if (running.has(started)) process.kill(-child.pid, name);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }

  async function stop() {
    const deadline = setTimeout(signal, GRACE_MS, 'SIGKILL');
    signal('SIGTERM');
    await started.exited;
    clearTimeout(deadline);
  }
  return started;
}

/** Gives a program's standard output, or throws with all that it printed. */
async function finish(program, args, cwd) {
  const started = start(program, args, cwd);
  if ((await started.exited) === 0) return started.stdout;
  throw new Error(`"${program} ${args.join(' ')}" failed.\n${started.stdout}${started.stderr}`);
}

async function stopAll() {
  while (running.size > 0) await Promise.all([...running].map(({ stop }) => stop()));
}

module.exports = { start, finish, stopAll };
