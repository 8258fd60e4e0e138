const { spawnSync } = require('node:child_process');
const { rmSync } = require('node:fs');
const { join } = require('node:path');
const { root, run } = require('./run');

const prefix = join(root, 'test', 'compat', 'node_modules', '.cache', 'node22');

/** The path of a Node that graphql 17 supports: this one, or else conda-forge's. */
function node22() {
  if (parseInt(process.versions.node) >= 22) return process.execPath;
  const node = join(prefix, 'bin', 'node');
  if (spawnSync(node, ['--version']).status === 0) return node;
  if (spawnSync('micromamba', ['--version']).error) {
    console.error(`Without Node 22 or micromamba, graphql 17 runs on Node ${process.version}.`);
    return process.execPath;
  }
  console.error('Installing Node 22...');
  rmSync(prefix, { recursive: true, force: true });
  const channel = ['--override-channels', '-c', 'conda-forge'];
  run('install Node 22', 'micromamba', [
    'create',
    '-y',
    '-q',
    '-p',
    prefix,
    ...channel,
    'nodejs=22',
  ]);
  return node;
}

module.exports = { node22 };
