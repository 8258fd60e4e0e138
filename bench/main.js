// `npm run bench [-- suite…]`. A suite is a folder with a run.js, and runs as a process of its own.
const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { compileIfNeeded } = require('../scripts/steps/compile');
const { installIfNeeded } = require('../scripts/steps/install');
const { installPeersIfNeeded } = require('./install');
const { describeMachine } = require('./machine');

const NO_BUILD = '--no-build';
const WITH_OPTIONS = 'gateway';

const scriptOf = (suite) => join(__dirname, suite, 'run.js');
const suites = readdirSync(__dirname).filter((name) => existsSync(scriptOf(name)));

const args = process.argv.slice(2);
const given = args.filter((arg) => arg !== NO_BUILD);
// What follows the name of the one suite that has options is for that suite to read.
const hasOptions = given[0] === WITH_OPTIONS && given[1]?.startsWith('-');
const [asked, options] = hasOptions ? [[WITH_OPTIONS], given.slice(1)] : [given, []];
const unknown = asked.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  const isHelp = unknown === '--help';
  if (!isHelp) console.error(`There is no suite "${unknown}".`);
  console.error(`Usage: npm run bench -- [${suites.join('] [')}] [${NO_BUILD}]`);
  console.error(`       npm run bench -- ${WITH_OPTIONS} [--help] [options] [${NO_BUILD}]`);
  process.exit(isHelp ? 0 : 2);
}

installIfNeeded();
installPeersIfNeeded();
if (!args.includes(NO_BUILD)) compileIfNeeded();

console.log(describeMachine());
for (const suite of asked.length > 0 ? asked : suites) {
  console.log(`\n## ${suite}\n`);
  const { status } = spawnSync(process.execPath, [scriptOf(suite), ...options], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status !== 0) {
    console.error(`The suite "${suite}" failed.`);
    process.exitCode = 1;
  }
}
