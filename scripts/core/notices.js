const fs = require('node:fs');
const { join } = require('node:path');
const { root } = require('../steps/run');

/** The licence of each package that has code in a bundle, given esbuild's account of its inputs. */
function noticesFor(inputs) {
  const folders = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => noticeOf(join(root, folder)))
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license, author, repository } = require(join(folder, 'package.json'));
  const file = fs.readdirSync(folder).find((candidate) => /^licen[sc]e/i.test(candidate));
  // Some packages are published without the licence file of their repository.
  const terms = file
    ? fs.readFileSync(join(folder, file), 'utf8').trim()
    : `By ${author.name ?? author}, under the ${license} licence of ${repository.url}.`;
  return `${name} ${version}\n\n${terms}\n`;
}

module.exports = { noticesFor };
