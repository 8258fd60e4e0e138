const { copyFileSync, existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runNpm } = require('../scripts/steps/run');

const lockfile = join(__dirname, 'package-lock.json');
const installedFrom = join(__dirname, 'node_modules', '.installed-lock.json');

/** Installs this folder's package, unless it was installed from the same lockfile. */
function installPeersIfNeeded() {
  if (existsSync(installedFrom) && readFileSync(installedFrom).equals(readFileSync(lockfile))) {
    return;
  }
  console.error('Installing the peers...');
  const args = ['ci', '--prefix', __dirname, '--ignore-scripts', '--no-audit', '--no-fund'];
  runNpm('install the peers', args);
  copyFileSync(lockfile, installedFrom);
}

module.exports = { installPeersIfNeeded };
