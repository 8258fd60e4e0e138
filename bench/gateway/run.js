// Usher beside other gateways, all in front of one service.
const { join } = require('node:path');
const { tailOf } = require('../support/process');
const { runSuite } = require('../support/suite');
const { checkAnswers, checkAudited } = require('./check');
const { CONTENDERS, startContender } = require('./contenders');
const { startIssuer } = require('./issuer');
const { measureMemory } = require('./memory');
const { readOptions } = require('./options');
const { measureSize } = require('./size');
const { measureThroughput } = require('./throughput');
const { WORKLOADS } = require('./workloads');

/** Each has a connection, a token and a team of its own. */
const CALLERS = 32;

/** Each resolves to a table. */
const MEASURES = {
  ...Object.fromEntries(Object.keys(WORKLOADS).map((name) => [name, measureThroughput])),
  size: measureSize,
  memory: measureMemory,
};

const options = readOptions({
  contenders: Object.keys(CONTENDERS),
  workloads: Object.keys(MEASURES),
});

runSuite(async (stage) => {
  const issuer = await startIssuer(stage);
  const upstream = await stage.start([join(__dirname, 'upstream', 'main.js')]);
  const environment = { ...issuer.environment, UPSTREAM_URL: upstream.url };
  const teams = Array.from({ length: CALLERS }, (_, number) => `team${number}`);
  const callers = teams.map((team) => ({ team, token: issuer.tokenFor(team) }));

  async function start(name) {
    const contender = await startContender(name, stage, environment);
    await checkAnswers(contender, callers).catch((error) => {
      console.error(`The log of ${contender.title} ends:\n${tailOf(contender.log)}`);
      throw error;
    });
    return contender;
  }

  const contenders = [];
  if (options.workloads.some((workload) => workload !== 'memory')) {
    for (const name of options.contenders) contenders.push(await start(name));
  }

  const bench = { options, issuer, upstream, callers, contenders, start };
  for (const workload of options.workloads) {
    console.log(`${await MEASURES[workload](bench, workload)}\n`);
  }
  await Promise.all(contenders.filter(({ isUsher }) => isUsher).map(checkAudited));
});
