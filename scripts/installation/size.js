const assert = require('node:assert/strict');
const fs = require('node:fs');
const { join } = require('node:path');

const MAX_PACKAGES = 10;
const MAX_BYTES = 3_000_000;

/** What an installation holds besides graphql, which must be little. */
function measureCore(project) {
  const { packages } = JSON.parse(fs.readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const paths = Object.keys(packages).filter((path) => path && path !== 'node_modules/graphql');
  const bytes = paths
    .flatMap((path) => {
      const folder = join(project, path);
      return fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
    })
    .map((file) => fs.statSync(file))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

  const measured = `${paths.length} package(s) and ${Math.round(bytes / 1000)} kB besides graphql`;
  assert(paths.length <= MAX_PACKAGES && bytes <= MAX_BYTES, `${measured} are too much.`);
  return measured;
}

module.exports = { measureCore };
