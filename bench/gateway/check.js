const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { post } = require('../support/client');
const { WORKLOADS, answerTo } = require('./workloads');

/** Long enough for the last batch of audit events to be stored. */
const FLUSH_MS = 500;

/** Before anything is timed: a contender gives the service's answers, and refuses whom it should. */
async function checkAnswers(contender, [caller, stranger]) {
  const forged = caller.token.replace(/[^.]+$/, stranger.token.split('.')[2]);
  for (const { title, operationOf } of Object.values(WORKLOADS)) {
    const operation = operationOf(caller.team);
    const askWith = (token) => post(contender, { ...operation, token });
    const expect = (isSo, what, result) =>
      assert.ok(isSo, `${contender.title} must ${what} in "${title}": ${excerptOf(result)}`);

    const { status, ...own } = await askWith(caller.token);
    const isAlike = status === 200 && JSON.stringify(own) === answerTo(operation);
    expect(isAlike, "give the service's answer", own);

    if (contender.checksTokens) {
      for (const token of [forged, undefined]) {
        const result = await askWith(token);
        expect(result.errors && isEmpty(result), 'refuse a forged or missing token', result);
      }
    }
    if (contender.guards) {
      const result = await askWith(stranger.token);
      const isForbidden = result.errors?.every((error) => error.extensions?.code === 'FORBIDDEN');
      expect(isForbidden && isEmpty(result), 'deny a stranger', result);
    }
  }
}

function isEmpty({ data }) {
  const values = Object.values(data ?? {}).flat();
  return values.every((value) => value === null);
}

const excerptOf = (result) => JSON.stringify(result).slice(0, 500);

/** Afterwards: Usher has paid for its audit. */
async function checkAudited({ title, answered, countAudited }) {
  await sleep(FLUSH_MS);
  const count = await countAudited();
  assert.ok(count >= answered, `${title} recorded only ${count} of ${answered} operations.`);
}

module.exports = { checkAnswers, checkAudited };
