// Installs the packages as a user would, from tarballs and from a git URL, and uses what arrives.
// A tarball holds the working tree, and the git URL the last commit. `--core` stops after the core.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { checkLibrary } = require('./installation/library');
const { finish, stopAll } = require('./installation/processes');
const { checkServer } = require('./installation/server');
const { measureCore } = require('./installation/size');
const { node22 } = require('./steps/node22');
const { root } = require('./steps/run');

const LIMIT_MINUTES = 30;

async function pack(folder) {
  const tarball = await finish('npm', ['pack', '--silent', '--pack-destination', folder], root);
  return join(folder, tarball.trim());
}

async function install(project, ...sources) {
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const options = ['--no-audit', '--no-fund', '--prefer-offline'];
  await finish('npm', ['install', ...options, ...sources], project);
}

async function checkCore(folder) {
  const tarball = await finish('npm', ['run', '--silent', 'pack:core', '--', folder], root);
  for (const major of [16, 17]) {
    const project = join(folder, `core-${major}`);
    await install(project, tarball.trim(), `graphql@${major}`);
    console.log(`The core, with graphql ${major}: ${measureCore(project)}`);
    await checkLibrary(project, 'graphql-usher-core', major === 17 ? node22() : process.execPath);
  }
}

async function check(name, source, project) {
  const step = (what) => console.log(`From ${name}: ${what}`);
  step('installing');
  await install(project, source);
  step('the library');
  await checkLibrary(project, 'graphql-usher');
  step('the server');
  await checkServer(project);
}

async function checkAll(folder) {
  await checkCore(folder);
  if (process.argv.includes('--core')) return;
  await check('a tarball', await pack(folder), join(folder, 'tarball'));
  await check('a git URL', `git+${pathToFileURL(root)}`, join(folder, 'git'));
}

function interruption() {
  return new Promise((_, reject) => {
    const stop = (why) => reject(new Error(why));
    setTimeout(stop, LIMIT_MINUTES * 60_000, `It took over ${LIMIT_MINUTES} minutes.`).unref();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
}

async function main() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'usher-install-'));
  try {
    await Promise.race([checkAll(folder), interruption()]);
    console.log('Every installation works.');
  } catch (error) {
    console.error(`The installation check failed: ${error.message}`);
    process.exitCode = 1;
  } finally {
    await stopAll();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

main();
