const { createReadStream } = require('node:fs');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const { USHER } = require('../support/suite');

const peer = (name) => (stage, environment) =>
  stage.start([join(__dirname, 'peers', `${name}.js`)], environment);

const serve = (config) => [USHER, 'serve', '--config', join(__dirname, 'usher', config)];

async function startWithoutAccounts(stage, environment) {
  const server = await stage.start(serve('without-accounts.yml'), environment);
  async function countAudited() {
    let count = 0;
    for await (const line of createInterface(createReadStream(server.log))) {
      if (line.includes('.read.approved"')) count++;
    }
    return count;
  }
  return { ...server, countAudited };
}

async function startWithAccounts(stage, environment) {
  const { url, sql } = await stage.createDatabase('gateway');
  const server = await stage.start(serve('with-accounts.yml'), {
    ...environment,
    DATABASE_URL: url,
  });
  async function countAudited() {
    const [{ count }] = await sql(`SELECT count(*) FROM events WHERE type LIKE '%.read.approved'`);
    return Number(count);
  }
  return { ...server, countAudited };
}

const USHERS = { checksTokens: true, guards: true, isUsher: true };

/** By the name that `--contenders` takes. The first that runs is what the others are divided by. */
const CONTENDERS = {
  hive: { title: 'Hive Gateway', start: peer('hive'), checksTokens: true },
  usher: { title: 'Usher', start: startWithoutAccounts, ...USHERS },
  accounts: { title: 'Usher, with accounts', start: startWithAccounts, ...USHERS },
  shield: { title: 'graphql-shield', start: peer('shield'), checksTokens: true, guards: true },
  proxy: { title: 'Byte proxy', start: peer('proxy') },
};

/** A contender in a process of its own. `answered` counts what the load generator got from it. */
async function startContender(name, stage, environment) {
  const { start, ...traits } = CONTENDERS[name];
  return { name, ...traits, ...(await start(stage, environment)), answered: 0 };
}

module.exports = { CONTENDERS, startContender };
