const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const root = join(__dirname, '..', '..');

/** Runs a program in the project's folder, and ends this process if it fails. */
function run(purpose, program, args) {
  // Standard output belongs to whatever runs next, such as `npm test -- --json`.
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`Could not ${purpose}${error ? `: ${error.message}` : '.'}`);
  process.exit(status ?? 1);
}

function runNpm(purpose, args) {
  // Windows cannot spawn `npm` by name, so prefer the one that is running this script.
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(purpose, process.execPath, [npm, ...args]);
  else run(purpose, 'npm', args);
}

module.exports = { root, run, runNpm };
