// Packs graphql-usher-core into the project's root, or into the folder that is given.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join, resolve } = require('node:path');
const { installIfNeeded } = require('./steps/install');
const { root, runNpm } = require('./steps/run');

installIfNeeded();
// Only now, since it needs what a fresh clone has just installed.
const { buildCore } = require('./core/build');

const destination = resolve(process.argv[2] ?? root);
const folder = fs.mkdtempSync(join(tmpdir(), 'usher-core-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

const { name, version } = buildCore(folder);
runNpm('pack the library', [
  'pack',
  folder,
  '--loglevel=error',
  `--pack-destination=${destination}`,
]);
console.log(join(destination, `${name}-${version}.tgz`));
