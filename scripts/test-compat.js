// Runs the engine's tests on graphql 17, and those of the core package, the recipes and Federation.
const { join } = require('node:path');
const { installIfNeeded } = require('./steps/install');
const { node22 } = require('./steps/node22');
const { root, run } = require('./steps/run');

// Each has packages of its own, which would slow the project's install, or clash with it.
const FOLDERS = ['.', 'test/compat', 'test/frameworks', 'examples/federation/router'];

for (const folder of FOLDERS) installIfNeeded(join(root, folder));
run('pass the compatibility tests', node22(), [
  require.resolve('jest/bin/jest'),
  `--config=${join(root, 'test/compat/jest.config.js')}`,
  ...process.argv.slice(2),
]);
