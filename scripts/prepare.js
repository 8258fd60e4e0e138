// npm runs this before it packs the project, which includes installing it from a git URL.
// It also runs it after an install in a clone, where the build can wait until it is needed.
const { realpathSync } = require('node:fs');
const { compileIfNeeded } = require('./steps/compile');
const { installIfNeeded } = require('./steps/install');
const { root } = require('./steps/run');

const { npm_command: command, npm_config_local_prefix: project, npm_config_global } = process.env;

const installingOwnDependencies =
  ['ci', 'install'].includes(command) &&
  npm_config_global !== 'true' &&
  project !== undefined &&
  realpathSync(project) === root;

if (!installingOwnDependencies) {
  installIfNeeded();
  compileIfNeeded();
}
