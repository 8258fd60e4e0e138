const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { join } = require('node:path');
const { bin } = require('../../package.json');
const { root, run } = require('./run');

const INPUTS = [
  'src',
  'migrations',
  'schema',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];

const dist = join(root, 'dist');
const stamp = join(dist, '.inputs-hash');

function filesIn(path) {
  // An editor's lock file is often a link to nothing.
  const stats = fs.statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = fs.readdirSync(join(root, path)).sort();
  return names.flatMap((name) => filesIn(join(path, name)));
}

/** Goes by content, since a checkout or a copy changes modification times. */
function hashInputs() {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap(filesIn)) {
    hash.update(`\0${file}\0`).update(fs.readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** The sandbox and the analyser load these as they are, so tsc leaves them out. */
function copyPlainScripts() {
  for (const file of filesIn(join('src', 'areas')).filter((name) => /\.m?js$/.test(name))) {
    fs.cpSync(join(root, file), join(dist, file));
  }
}

function compile(tscOptions = []) {
  console.error('Building...');
  const inputs = hashInputs();
  fs.rmSync(dist, { recursive: true, force: true });
  run('compile the sources', process.execPath, [
    require.resolve('typescript/bin/tsc'),
    ...tscOptions,
  ]);
  copyPlainScripts();
  run('bundle the console', process.execPath, [join(root, 'scripts', 'build-console.js')]);
  fs.chmodSync(join(root, bin.usher), 0o755);
  // Written last, so that a failed or interrupted build is made again.
  fs.writeFileSync(stamp, inputs);
}

/** For someone who waits to use the result. Checking the types would double the time. */
function compileIfNeeded() {
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== hashInputs())
    compile(['--noCheck']);
}

module.exports = { compile, compileIfNeeded };
