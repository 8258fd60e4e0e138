// Filtered lists and single checks over a million documents, against statements written by hand.
const assert = require('node:assert/strict');
const { interleave, median, ratioOf } = require('../measure');
const { time } = require('../support/client');
const { runSuite } = require('../support/suite');
const { formatRatio, formatTable } = require('../table');
const { CHECK, COUNT, PAGES } = require('./by-hand');
const { CALLERS, seed, SIZES } = require('./data');
const { usherOn } = require('./usher');

const PAGE_ROUNDS = { rounds: 50, warmUpRounds: 10 };
const COUNT_ROUNDS = { rounds: 3 };
const CHECK_ROUNDS = { rounds: 400, warmUpRounds: 200 };

const formatTime = (samples) => `${median(samples).toFixed(2)} ms`;

async function prepareDrive(stage, size) {
  const database = await stage.createDatabase(size);
  const docs = await seed(database, SIZES[size]);
  const { sql } = database;
  const byHand = async (userId, id) => (await sql(CHECK, [userId, id])).length > 0;
  return { docs, sql, usher: usherOn(sql), byHand };
}

/** As many documents that the caller may read as others, once both ways agree on each. */
async function docsToCheck({ docs, usher, byHand }, userId) {
  const readable = (await usher.page(userId)).map(({ id }) => id);
  const ids = readable.flatMap((id, index) => [id, String(1 + ((index * 48_271) % docs))]);
  for (const id of ids) assert.equal(await usher.check(userId, id), await byHand(userId, id));
  return ids;
}

/** How much the caller sees, once both ways agree on it. */
async function describeCaller({ docs, sql, usher }, userId) {
  const [{ count }] = await sql(COUNT, [userId]);
  assert.deepEqual(await usher.count(userId), [{ count }]);
  return `${((100 * count) / docs).toFixed(1)}%`;
}

async function measurePage({ sql, usher }, userId) {
  const expected = await usher.page(userId);
  assert.equal(expected.length, 20);
  const timers = { usher: () => time(() => usher.page(userId)) };
  for (const [name, text] of Object.entries(PAGES)) {
    assert.deepEqual(await sql(text, [userId]), expected);
    timers[name] = () => time(() => sql(text, [userId]));
  }
  return interleave(timers, PAGE_ROUNDS);
}

function measureCount({ sql, usher }, userId) {
  const timers = { usher: () => time(() => usher.count(userId)), byHand: () => time(() => sql(COUNT, [userId])) };
  return interleave(timers, COUNT_ROUNDS);
}

async function measureCheck(large, small, userId) {
  const timer = (check, ids) => {
    let turn = 0;
    return () => time(() => check(userId, ids[turn++ % ids.length]));
  };
  const ids = await docsToCheck(large, userId);
  const timers = {
    usher: timer(large.usher.check, ids),
    byHand: timer(large.byHand, ids),
    small: timer(small.usher.check, await docsToCheck(small, userId)),
  };
  return interleave(timers, CHECK_ROUNDS);
}

runSuite(async (stage) => {
  const large = await prepareDrive(stage, 'large');
  const small = await prepareDrive(stage, 'small');

  const [pages, checks, counts] = [[], [], []];
  for (const { id } of Object.values(CALLERS)) {
    const sees = await describeCaller(large, id);
    const page = await measurePage(large, id);
    const byHand = Object.keys(PAGES).map((name) => page[name]);
    const [fastest] = byHand.toSorted((a, b) => median(a) - median(b));
    pages.push([
      sees,
      ...[page.usher, ...byHand].map(formatTime),
      formatRatio(ratioOf(page.usher, fastest)),
    ]);

    const check = await measureCheck(large, small, id);
    checks.push([
      sees,
      ...[check.usher, check.byHand].map(formatTime),
      formatRatio(ratioOf(check.usher, check.byHand)),
      formatTime(check.small),
      formatRatio(ratioOf(check.usher, check.small)),
    ]);

    const count = await measureCount(large, id);
    counts.push([sees, ...[count.usher, count.byHand].map(formatTime)]);
  }

  console.log(`The first 20 of ${large.docs.toLocaleString('en')} documents, p50:\n`);
  const strategies = Object.keys(PAGES).map((name) => `By hand: ${name}`);
  console.log(
    formatTable(['Caller sees', '`filter`', ...strategies, 'Against the fastest'], pages),
  );
  console.log('\nOne check, p50:\n');
  console.log(
    formatTable(
      ['Caller sees', '`can`', 'By hand', 'Ratio', '`can` at a tenth of the size', 'Growth'],
      checks,
    ),
  );
  console.log('\nA count of all that the caller sees, p50:\n');
  console.log(formatTable(['Caller sees', '`filter`', "By hand: list the caller's folders, then scan"], counts));
});
