const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { root, runNpm } = require('./run');

const NPM_CI = [
  'ci',
  // These hold whatever NODE_ENV or an outer npm command says.
  '--include=dev',
  '--include=optional',
  '--global=false',
  // No dependency needs its install script, and `prepare` must not call back into this file.
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

function packagesIn(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}

/** npm writes its record of node_modules last, so an interrupted install has none. */
function isInstalled(folder) {
  const record = join(folder, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(([path, wanted]) => {
    if (path === '') return true;
    return path in installed ? installed[path].version === wanted.version : wanted.optional;
  });
}

function installIfNeeded(folder = root) {
  if (isInstalled(folder)) return;
  console.error('Installing dependencies...');
  runNpm('install dependencies', [...NPM_CI, `--prefix=${folder}`]);
}

module.exports = { installIfNeeded };
