// Installs the package as a user would, from a tarball and from a git URL, and uses what arrives.
// The tarball holds the working tree, and the git URL the last commit.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { checkLibrary } = require('./installation/library');
const { finish, stopAll } = require('./installation/processes');
const { checkServer } = require('./installation/server');
const { root } = require('./steps/run');

const LIMIT_MINUTES = 30;

async function pack(folder) {
  const tarball = await finish('npm', ['pack', '--silent', '--pack-destination', folder], root);
  return join(folder, tarball.trim());
}

async function check(name, source, project) {
  const step = (what) => console.log(`From ${name}: ${what}`);
  step('installing');
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await finish('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], project);
  step('the library');
  await checkLibrary(project);
  step('the server');
  await checkServer(project);
}

async function checkBoth(folder) {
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
    await Promise.race([checkBoth(folder), interruption()]);
    console.log('Both installations work.');
  } catch (error) {
    console.error(`The installation check failed: ${error.message}`);
    process.exitCode = 1;
  } finally {
    await stopAll();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

main();
