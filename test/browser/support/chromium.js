const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(existsSync);
  if (found) return found;
  throw new Error('Chromium was not found. Install it, or set CHROMIUM_PATH to its program.');
}

if (require.main === module) console.log(findChromium());

module.exports = { findChromium };
